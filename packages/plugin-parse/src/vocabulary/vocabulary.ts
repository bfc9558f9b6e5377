import type { ReadingTable } from '@timewords/core/sections/reading'
import type { Shorthand } from '../duration/shorthand'
import type { Lexicon, Word } from './lexicon'

/** The words and number rules of a locale, for the tokenizer. The words are folded (normalized). */
export interface Vocabulary {
  lexicon: Lexicon
  /** The parts of numbers in words. They stand apart, since Hungarian "hét" is both seven and a week. */
  numerals: Lexicon
  shorthand: Shorthand
  /** The language's rules for counts. */
  rules: Pick<ReadingTable, 'addsFrom' | 'countsInScores' | 'dropsTens' | 'splitsCounts' | 'refused'>
  digits: readonly string[]
  decimal: string
  group: string
  /** What follows the last item of a list, as in Tigrinya. */
  listSuffix: Word | undefined
  isEnglish: boolean
  /** Whether "1.30" may be a clock. */
  hasDottedClocks: boolean
  /** The text that is appended to an error about a word, if the locale's table is not loaded. */
  tableHint: string
}
