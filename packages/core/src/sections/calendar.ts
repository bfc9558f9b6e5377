/** Dates and times in running text. The patterns use the placeholders listed in docs/locales.md. */
export interface CalendarTable {
  /** From January, as they stand in a date. */
  months: readonly string[]
  /** For the few locales whose patterns use a second form of the month. */
  altMonths?: readonly string[]
  /** From Sunday. */
  weekdays: readonly string[]
  /** AM and PM. */
  dayPeriods: readonly string[]
  /** Where the time is told by finer periods than AM and PM: one for each hour from 0. */
  hourPeriods?: readonly string[]
  /** The first day of the week: 0 is Sunday. */
  firstDay: number
  date: string
  dateWithoutYear: string
  time: string
  time12: string
  time24: string
  /** Joins a day, `{1}`, and a time, `{0}`. */
  dayAtTime: string
  /** "last Sunday" to "last Saturday", then the same for "this" and for "next". */
  weekdayPhrases?: readonly (readonly string[])[]
}
