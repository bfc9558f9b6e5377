import type { Day } from '@timewords/time/calendar/gregorian'
import type { CalendarBook } from './calendar-book'
import type { Move } from './moves'
import type { Phrasebook } from './phrasebook'

/** What one call of `parseRelative` reads with. */
export interface Reader {
  phrasebook: Phrasebook
  /** Compiled only for a text that needs it. */
  calendarBook(): CalendarBook
  /** Reads the duration between two positions of a text as it was written. */
  duration(text: string, start: number, end: number): Move
  today: Day
  /** The `tense` option, as -1 or 1. */
  sign: number | undefined
}
