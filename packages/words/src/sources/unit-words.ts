import { memoize } from '@timewords/cache'
import type { LocaleTable, PluralForms, Width } from '@timewords/core'
import { builtInUnits } from '@timewords/locales/built-in/units'
import { MICROSECONDS, type Unit } from '@timewords/time/units'
import { cachedByTag, type Source } from '../locale/resolve'
import type { Tag } from '../locale/tag'
import { type Patterns, patternsIn, pluralForm } from '../text/forms'
import { type Grammar, intlGrammar, tableGrammar } from './grammar'
import { localeThatNamesUnits, refineUnits, unitFormat } from './unit-phrases'

export const localeWithIntlUnits = (tag: Tag): string | undefined => localeThatNamesUnits(tag.full)

export interface UnitWords extends Grammar {
  /** Such as "{0} hours". */
  pattern: Patterns
  /** Only a table has the units in other grammatical cases. */
  cases?: LocaleTable['cases']
  /** The language and script, whose table has the cases for a region that Intl serves. */
  parent: string
  /** The tag that Intl is asked with, for what the table lacks. */
  locale: string
  /** The table that the words are from, unless they are Intl's. */
  table?: LocaleTable
}

/** Counts that reach every plural category of every language. */
export const PLURAL_SAMPLES = [0, 1, 2, 3, 5, 6, 7, 11, 20, 21, 100, 1e6, 0.5]

/** Turns a phrase from Intl back into its pattern. */
function patternFrom(parts: { type: string; value: string }[]): string {
  const pieces = parts.map(({ type, value }) => (type === 'literal' || type === 'unit' ? value : '{0}'))
  return pieces.join('').replace(/(\{0\})+/, '{0}')
}

/** Learns all of a unit's forms at once, so that the Intl object need not be kept. */
function intlForms(locale: string, { plural }: Grammar, width: Width, unit: Unit): PluralForms {
  const forms: Record<string, string> = {}
  try {
    const format = unitFormat(locale, width, unit)
    for (const count of PLURAL_SAMPLES) forms[plural(count)] ??= patternFrom(format.formatToParts(count))
    return forms as PluralForms
  } catch (error) {
    // Engines from before 2023 know no unit below the millisecond. The SI symbols serve every language.
    if (unit < MICROSECONDS) throw error
    return unit === MICROSECONDS ? '{0} μs' : '{0} ns'
  }
}

/** The names of units: "2 hours", "2 hr", "2h". */
export const unitWords: Source<UnitWords> = {
  builtIn: builtInUnits,

  fromTable(table, tag) {
    if (!table.units) return undefined
    const grammar = tableGrammar(table, tag)
    return {
      ...grammar,
      pattern: refineUnits(grammar.language, patternsIn(table, table.units)),
      cases: table.cases,
      parent: tag.parent,
      locale: table.tag,
      table,
    }
  },

  // The parser shares these words.
  fromIntl: /* @__PURE__ */ cachedByTag((tag) => {
    const locale = localeWithIntlUnits(tag)
    if (!locale) return undefined
    const grammar = intlGrammar(locale)
    const forms = memoize((width: Width) => memoize((unit: Unit) => intlForms(locale, grammar, width, unit)))
    const cldr: Patterns = (width, unit, count) => pluralForm(forms(width)(unit), grammar, count)
    return { ...grammar, pattern: refineUnits(grammar.language, cldr), parent: tag.parent, locale }
  }),
}
