import type { Day } from '@timewords/time/calendar/gregorian'
import type { Zone } from '@timewords/time/calendar/zone'
import type { Moment } from '@timewords/time/values'
import type { Vocabulary } from '../vocabulary/vocabulary'
import type { Delta } from './delta'
import type { Grammar } from './dictionary/grammar'
import type { Dictionary } from './dictionary/relative'

/** The dictionaries and options of one call of `parseRelative`. */
export interface Reader {
  dictionary: Dictionary
  /** Compiled only for a text that is more than a distance. */
  getGrammar(): Grammar
  /** The duration parser's words, which include the numbers. */
  getVocabulary(): Vocabulary
  /** Reads the duration between two positions of a text as it was written. */
  duration(text: string, start: number, end: number): Delta
  now: Moment
  today: Day
  zone: Zone
  /** The `tense` option, as -1 or 1. It is 0 if the option is not set. */
  sign: number
}
