import { createCache, memoize } from '@timewords/cache'
import type { LocaleTable, PluralCategory } from '@timewords/core'
import { engineRevision } from '@timewords/core/engine'
import type { ListSeparators, NumberSymbols } from '@timewords/core/table'
import { parseTag, type Tag } from '../locale/tag'
import { intlNumbers, tableNumbers } from '../text/numbers'
import { intlList, type ListKind, tableList } from './list-words'
import { supportedBy } from './probes'

/** The tag as Intl spells it, if Intl claims the language in its script. */
export const supportedByIntl = (tag: Tag): string | undefined => supportedBy(Intl.NumberFormat, tag.full)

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

const CACHED_PLURALS = 1000

const grammars = /* @__PURE__ */ createCache<Grammar>()

/** All sources share a locale's grammar. It throws on an engine that lacks a part of Intl. */
export function intlGrammar(locale: string): Grammar {
  return grammars.get(`${engineRevision} ${locale}`, () => {
    const rules = new Intl.PluralRules(locale, { maximumFractionDigits: 9 })
    return {
      language: locale.split('-')[0],
      list: memoize((kind: ListKind) => intlList(locale, kind)),
      numbers: intlNumbers(locale),
      plural: memoize((count: number) => rules.select(count), CACHED_PLURALS),
    }
  })
}
