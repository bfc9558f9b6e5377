/** How a calendar's dates are written. The placeholders are listed in docs/calendar.md. */
export interface DatePatterns {
  date: string
  dateWithoutYear: string
  /** Also without the year. Default: the weekday, a space and `dateWithoutYear`. */
  dateWithWeekday?: string
}

/** The calendar that a locale's dates are in, unless its tag asks for another with `-u-ca-`. */
export interface OwnCalendar extends Required<DatePatterns> {
  name: 'buddhist' | 'persian'
  /** From the first of its year. Default: the Gregorian names. */
  months?: readonly string[]
}

/** Dates and times in running text. The months and the patterns for dates are Gregorian. */
export interface CalendarTable extends DatePatterns {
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
  time: string
  time12: string
  time24: string
  /** Joins a day, `{1}`, and a time, `{0}`. */
  dayAtTime: string
  /** "last Sunday" to "last Saturday", then the same for "this" and for "next". */
  weekdayPhrases?: readonly (readonly string[])[]
  ownCalendar?: OwnCalendar
}
