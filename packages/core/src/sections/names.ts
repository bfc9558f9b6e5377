import type { ByWidth } from '../forms'
import type { Width } from '../values'

/**
 * How numbers become ordinals. Each rule is a form, with `#` for the number, and a regular expression
 * for the last digits of the numbers that take it. The first that fits wins: `[['#er', '^1'], ['#e']]`.
 */
export type OrdinalRules = readonly (readonly [form: string, ending?: string])[]

/** The locale's own formats, as patterns of Unicode tokens. */
export interface DateFormats {
  /** Short, medium, long and full. */
  dates: readonly string[]
  /** Without seconds, and with them. */
  times: readonly string[]
  /** What joins each of the dates, `{1}`, to a time, `{0}`. */
  joints: readonly string[]
}

/** What people write in dates beside the table's own words. Only `parseDate` and `convertDate` use it. */
export interface DateSpellings {
  /** Other names of the Gregorian months, from 1. */
  months?: Readonly<Record<number, readonly string[]>> | undefined
  /** Other names of the weekdays. 0 is Sunday. */
  weekdays?: Readonly<Record<number, readonly string[]>>
  /** Words that may follow a field of the locale's formats, and add nothing: Russian "года". */
  fillers?: readonly string[]
}

/** The names that date patterns need beside those in `CalendarTable`. */
export interface NamesTable {
  months: { short: readonly string[]; narrow: readonly string[] }
  /** Months outside a date, for each width in which they differ. */
  standaloneMonths?: { [Name in Width]?: readonly string[] }
  /** `shorter` is the two-letter form. */
  weekdays: { short: readonly string[]; shorter: readonly string[]; narrow: readonly string[] }
  quarters?: { long: readonly string[]; short: readonly string[] }
  /** Before the year 1, and from it on. */
  eras?: ByWidth<readonly string[]>
  /** The same for the calendar in `calendar.ownCalendar`, which has nothing before its era. */
  ownEras?: ByWidth<readonly string[]>
  /** Periods of the day such as "in the evening", by the hour at which each starts, from 0. */
  finerPeriods?: Readonly<Record<number, string>>
  /** For days of the month, for other numbers where those differ, and for weeks where those differ again. */
  ordinals?: { day: OrdinalRules; other?: OrdinalRules; week?: OrdinalRules }
  formats?: DateFormats
  spellings?: DateSpellings
  /** How many days of a new year its first week must hold. Default 1. */
  minimalDays?: number
}
