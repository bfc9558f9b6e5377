import type { Width } from '@timewords/core'
import { builtInRelative } from '@timewords/locales/built-in/relative'
import { DAYS, SECONDS } from '@timewords/time/units'
import { oncePerTag, type Source } from '../locale/resolve'
import { type Patterns, patternsIn } from '../text/forms'
import { type Grammar, intlGrammar, patternFrom, pluralTwin, tableGrammar } from './grammar'
import { claimedBy } from './probes'
import { intlPhrases, type Phrases, refineRelative, tablePhrase } from './relative-phrases'
import { unitFormat } from './unit-phrases'

export interface RelativeWords extends Grammar {
  /** Such as "{0} hours ago". It is empty where the source lacks that item, and so is `now`. */
  pattern: Phrases
  now(width: Width): string
  /** "yesterday" for -1, if the language has a word for that day. */
  day(width: Width, offset: number): string | undefined
  /** A unit's plain pattern, "{0} hours", if the source has it. */
  plain: Patterns | undefined
}

const wordsOf = (grammar: Grammar, pattern: Phrases, plain: Patterns | undefined): RelativeWords => ({
  ...grammar,
  pattern,
  plain,
  now: (width) => pattern(width, SECONDS, 0, true),
  day(width, offset) {
    const word = Math.abs(offset) <= 2 && pattern(width, DAYS, offset, true)
    // Where Intl has no word, it answers with the number.
    return word && word !== pattern(width, DAYS, offset) ? word : undefined
  },
})

/** Past and future: "2 hours ago", "in 3 days", "yesterday". */
export const relativeWords: Source<RelativeWords> = {
  builtIn: builtInRelative,

  fromTable(table, tag) {
    if (!table.relative) return undefined
    const grammar = tableGrammar(table, tag)
    const pattern = refineRelative(grammar.language, (...item) => tablePhrase(table, ...item))
    return wordsOf(grammar, pattern, table.units && patternsIn(table, table.units))
  },

  // The parser shares these words.
  fromIntl: /* @__PURE__ */ oncePerTag((tag) => {
    const locale = claimedBy(Intl.ListFormat, tag.full)
    const phrase = locale && intlPhrases(locale)
    if (!phrase) return undefined
    const grammar = intlGrammar(locale)
    const { digits, group } = grammar.numbers
    const number = new RegExp(`(${[...digits].join('|')})+([${group}](${[...digits].join('|')})+)*`)
    return wordsOf(
      grammar,
      (width, unit, count, inWords) =>
        phrase(width, unit, Math.sign(count) * pluralTwin(Math.abs(count)), inWords).replace(number, '{0}'),
      (width, unit, count) => patternFrom(unitFormat(locale, width, unit).formatToParts(count)),
    )
  }),
}
