import type { Width } from '@timewords/core'
import { builtInRelative } from '@timewords/locales/built-in/relative'
import { DAYS, SECONDS } from '@timewords/time/units'
import { cachedByTag, type Source } from '../locale/resolve'
import { type Patterns, patternsIn } from '../text/forms'
import { type Grammar, intlGrammar, tableGrammar } from './grammar'
import { intlPhrases, type Phrases, tablePhrases } from './relative-phrases'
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
    return wordsOf(
      tableGrammar(table, tag),
      tablePhrases(table, table.relative),
      table.units && patternsIn(table, table.units),
    )
  },

  // The parser shares these words.
  fromIntl: /* @__PURE__ */ cachedByTag((tag) => {
    const phrase = intlPhrases(tag.full)
    if (!phrase) return undefined
    const [locale] = Intl.ListFormat.supportedLocalesOf(tag.full)
    const grammar = intlGrammar(locale)
    const { digits, group } = grammar.numbers
    const number = new RegExp(`[${digits}]+([${group}][${digits}]+)*`, 'u')
    return wordsOf(
      grammar,
      (...item) => phrase(...item).replace(number, '{0}'),
      (width, unit, count) => unitFormat(locale, width, unit).format(count).replace(number, '{0}'),
    )
  }),
}
