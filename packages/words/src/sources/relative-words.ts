import { remember } from '@timewords/cache'
import type { Width } from '@timewords/core'
import { rejectOption } from '@timewords/core/errors'
import type { RelativeUnit } from '@timewords/core/values'
import { builtInRelative } from '@timewords/locales/built-in/relative'
import { DAYS, UNIT_NAMES, type Unit, YEARS } from '@timewords/time/units'
import type { Source } from '../locale/resolve'
import {
  claimedByIntl,
  type Grammar,
  hasOwnWords,
  intlGrammar,
  inWidth,
  patternFrom,
  pluralForm,
  pluralTwin,
  tableGrammar,
  WIDTHS,
} from './grammar'

/** The pattern for a signed count of a unit, such as "{0} hours ago". */
type Patterns = (width: Width, unit: Unit, count: number) => string

export interface RelativeWords extends Grammar {
  pattern: Patterns
  now(width: Width): string
  /** "yesterday" for -1, if the language has a word for that day. */
  day(width: Width, offset: number): string | undefined
}

const ONLY_A_SIGN = /^[\u200e\u200f]?[-+−–]\s?\{0\}/

/** French "-5 min" does not say "ago", so such a form gives way to the next wider one. */
function withoutSigns(cldr: Patterns): Patterns {
  return (width, unit, count) => {
    let index = WIDTHS.indexOf(width)
    while (index > 0 && ONLY_A_SIGN.test(cldr(WIDTHS[index], unit, count))) index--
    return cldr(WIDTHS[index], unit, count)
  }
}

/** Norwegian's narrow "word" for two days ago is "-2 d.". */
const realWord = (word: string | undefined) => (word && !/^[-+−–]/.test(word) ? word : undefined)

const nameOf = (unit: Unit) => UNIT_NAMES[unit] as RelativeUnit

/** Past and future: "2 hours ago", "in 3 days", "yesterday". */
export const relativeWords: Source<RelativeWords> = {
  builtIn: builtInRelative,

  fromTable(table, tag) {
    const { relative } = table
    if (!relative) return undefined
    const grammar = tableGrammar(table, tag)
    return {
      ...grammar,
      pattern: withoutSigns((width, unit, count) => {
        const tense = count < 0 ? relative.past : relative.future
        const forms = inWidth(tense, width)[nameOf(unit)] ?? tense.long[nameOf(unit)]
        if (!forms) rejectOption('table', table.tag, `a past and a future that have ${nameOf(unit)}`)
        return pluralForm(forms, grammar, Math.abs(count))
      }),
      now: (width) => inWidth(relative.now, width),
      day: (width, offset) => realWord(inWidth(relative.days, width)[offset]),
    }
  },

  fromIntl(tag) {
    const locale = claimedByIntl(tag)
    const grammar = locale && intlGrammar(locale)
    if (!grammar) return undefined
    const numeric = remember((style: Width) => new Intl.RelativeTimeFormat(locale, { style }))
    const worded = remember((style: Width) => new Intl.RelativeTimeFormat(locale, { style, numeric: 'auto' }))
    const sample = (other: string, unit: Unit) =>
      patternFrom(new Intl.RelativeTimeFormat(other).formatToParts(-5, nameOf(unit)))
    // CLDR's root, which stands in for missing words, says "-3 d" and "yesterday". Igbo really has only the signs.
    const hasOnlySigns = ONLY_A_SIGN.test(sample(locale, YEARS)) && ONLY_A_SIGN.test(sample(locale, DAYS))
    const isRoot = hasOnlySigns && (tag.language !== 'ig' || worded('long').format(-1, 'day') === 'yesterday')
    if (isRoot || !hasOwnWords(locale, sample)) return undefined
    return {
      ...grammar,
      pattern: withoutSigns((width, unit, count) =>
        patternFrom(
          numeric(width).formatToParts(Math.sign(count) * pluralTwin(Math.abs(count)), nameOf(unit)),
        ),
      ),
      now: (width) => worded(width).format(0, 'second'),
      day(width, offset) {
        const word = worded(width).format(offset, 'day')
        return Math.abs(offset) > 2 || word === numeric(width).format(offset, 'day')
          ? undefined
          : realWord(word)
      },
    }
  },
}
