import type { Day } from '@timewords/time/calendar/gregorian'
import type { Delta } from './delta'
import type { CalendarDictionary } from './dictionary/calendar'
import type { Dictionary } from './dictionary/relative'

/** The dictionaries and options of one call of `parseRelative`. */
export interface Reader {
  dictionary: Dictionary
  /** Compiled only for a text that needs it. */
  getCalendar(): CalendarDictionary
  /** Reads the duration between two positions of a text as it was written. */
  duration(text: string, start: number, end: number): Delta
  today: Day
  /** The `tense` option, as -1 or 1. */
  sign: number | undefined
}
