import { createCache, remember } from '@timewords/cache'
import type { LocaleTable, PluralCategory } from '@timewords/core'
import { engineRevision } from '@timewords/core/engine'
import type { ListSeparators, NumberSymbols } from '@timewords/core/table'
import { parseTag, type Tag } from '../locale/tag'
import { intlNumbers, tableNumbers } from '../text/numbers'
import { intlList, type ListKind, tableList } from './list-words'
import { claimedBy } from './probes'

export { inWidth, pluralForm, WIDTHS } from '../text/forms'
export { hasOwnWords } from './probes'

/** The tag as Intl spells it, if Intl claims the language in its script. */
export const claimedByIntl = (tag: Tag): string | undefined => claimedBy(Intl.NumberFormat, tag.full)

/** What every phrase of a locale is built with, from either source. */
export interface Grammar {
  language: string
  list(kind: ListKind): ListSeparators
  numbers: NumberSymbols
  plural(count: number): PluralCategory
}

export function tableGrammar(table: LocaleTable, tag: Tag): Grammar {
  return {
    language: parseTag(table.tag)?.language ?? tag.language,
    list: (kind) => tableList(table.lists, kind),
    numbers: tableNumbers(table, tag),
    plural: table.plural,
  }
}

/** Room for the twins of all whole numbers and of those with two decimals. */
const PLURAL_TWINS = 600

const grammars = /* @__PURE__ */ createCache<Grammar>()

/** All sources share a locale's grammar. It throws on an engine that lacks a part of Intl. */
export function intlGrammar(locale: string): Grammar {
  return grammars.get(`${engineRevision} ${locale}`, () => {
    const rules = new Intl.PluralRules(locale, { maximumFractionDigits: 9 })
    const select = remember((count: number) => rules.select(count), PLURAL_TWINS)
    return {
      language: locale.split('-')[0],
      list: remember((kind: ListKind) => intlList(locale, kind)),
      numbers: intlNumbers(locale),
      plural: (count) => select(pluralTwin(count)),
    }
  })
}

/**
 * A count of the same plural category in every CLDR language, from a set small enough to remember.
 * The rules look at no more than the last two whole digits, and beside decimals only at whether those are 0 or 1.
 */
export function pluralTwin(count: number): number {
  const whole = Math.floor(count)
  if (whole === count) return count > 200 && count % 100 ? 100 + (count % 100) : count
  return count < 1e5 ? (Math.min(whole, 2) * 1e9 + Math.round((count - whole) * 1e9)) / 1e9 : count
}

/** Turns a phrase from Intl back into its pattern. */
export function patternFrom(parts: { type: string; value: string }[]): string {
  const pieces = parts.map(({ type, value }) => (type === 'literal' || type === 'unit' ? value : '{0}'))
  return pieces.join('').replace(/(\{0\})+/, '{0}')
}
