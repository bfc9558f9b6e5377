import type { CallSettings, DurationInput, RoundingMode, UnitName } from '@timewords/core'
import type { RelativeUnit } from '@timewords/core/values'
import type { StyleOptions } from '@timewords/words/text/style'
import type { WordOptions } from './word'

/** What `relative` and `relativeToParts` take. */
export interface RelativeOptions extends CallSettings, StyleOptions, WordOptions {
  largestUnit?: UnitName<RelativeUnit> | undefined
  /** Anything less is "now", or "today" for days. */
  smallestUnit?: UnitName<RelativeUnit> | undefined
  /** Up to this many consecutive units: "1 year and 4 months ago". Default 1. */
  maxUnits?: number | undefined
  /** Default `'trunc'`. */
  roundingMode?: RoundingMode | undefined
  /** A moment on the other side of now is clock skew, and reads "now". */
  tense?: 'past' | 'future' | undefined
  /** Print the date once the moment is further off than this, or with `'year'` in another calendar year. */
  absoluteAfter?: DurationInput | undefined
  /** How to print that date. Default: the long date, without the year if it is this one. */
  absoluteFormat?: Intl.DateTimeFormatOptions | undefined
}

/** What `calendar` takes. */
export interface CalendarOptions extends CallSettings {
  /** `false` leaves the time of day out. */
  time?: boolean | undefined
  /** Default: the locale's. */
  hourCycle?: 'h11' | 'h12' | 'h23' | 'h24' | undefined
  /**
   * Text with `{day}`, `{time}`, `{weekday}`, `{hour}`, `{hour12}`, `{minute}`, `{second}` and `{dayPeriod}`.
   * `{minute:2}` pads with zeros.
   */
  template?: string | undefined
}
