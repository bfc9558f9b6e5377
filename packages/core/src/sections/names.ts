import type { ByWidth } from '../forms'
import type { Width } from '../values'

/**
 * The rules for ordinal numbers. Each rule has a form, with `#` for the number, and a regular expression for the
 * last digits of the numbers that use it. The first rule that matches is used: `[['#er', '^1'], ['#e']]`.
 */
export type OrdinalRules = readonly (readonly [form: string, ending?: string])[]

/** The locale's standard formats, as patterns of Unicode tokens. */
export interface DateFormats {
  /** The short, medium, long and full date patterns. */
  dates: readonly string[]
  /** The time patterns without seconds and with seconds. */
  times: readonly string[]
  /** For each date pattern, the pattern that joins the date, `{1}`, and a time, `{0}`. */
  joints: readonly string[]
}

/** Other spellings that people use in dates. Only `parseDate` and `convertDate` use them. */
export interface DateSpellings {
  /** Other names of the Gregorian months. 1 is January. */
  months?: Readonly<Record<number, readonly string[]>> | undefined
  /** Other names of the weekdays. 0 is Sunday. */
  weekdays?: Readonly<Record<number, readonly string[]>>
  /** Optional words after a field in the locale's formats, such as Russian "года". The parser skips them. */
  fillers?: readonly string[]
}

/** The names that date patterns need in addition to those in `CalendarTable`. */
export interface NamesTable {
  /** The short and narrow month names, starting with January. */
  months: { short: readonly string[]; narrow: readonly string[] }
  /** The names of months that appear without a day, for each width in which they are different. */
  standaloneMonths?: { [Name in Width]?: readonly string[] }
  /** The abbreviated weekday names, starting with Sunday. `shorter` is the two-letter form. */
  weekdays: { short: readonly string[]; shorter: readonly string[]; narrow: readonly string[] }
  /** The names of the four quarters. */
  quarters?: { long: readonly string[]; short: readonly string[] }
  /** The names of the two eras, such as BC and AD. */
  eras?: ByWidth<readonly string[]>
  /** The era names for `calendar.ownCalendar`. That calendar has no name for the time before its era. */
  ownEras?: ByWidth<readonly string[]>
  /** Periods of the day, such as "in the evening". Each key is the hour at which a period starts, from 0. */
  finerPeriods?: Readonly<Record<number, string>>
  /** The ordinal rules for days of the month. `other` (other numbers) and `week` are needed only if they differ. */
  ordinals?: { day: OrdinalRules; other?: OrdinalRules; week?: OrdinalRules }
  /** The patterns for the tokens `P` and `p`. */
  formats?: DateFormats
  /** Other spellings that the date parser accepts. */
  spellings?: DateSpellings
  /** The minimum number of days of the new year in its first week. Default: 1. */
  minimalDays?: number
}
