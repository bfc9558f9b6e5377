/** The date patterns of a calendar. The manual's page on calendar phrases lists the placeholders. */
export interface DatePatterns {
  /** The pattern of a full date, such as `{month} {date}, {year}`. */
  date: string
  /** The pattern of a date in the current year. */
  dateWithoutYear: string
  /** The pattern of a date with its weekday and no year. Default: the weekday, a space and `dateWithoutYear`. */
  dateWithWeekday?: string
}

/** The calendar that a locale uses, unless its tag requests another one with `-u-ca-`. */
export interface OwnCalendar extends Required<DatePatterns> {
  /** The name of the calendar. */
  name: 'buddhist' | 'persian'
  /** The month names, starting with the first month of this calendar. Default: the Gregorian names. */
  months?: readonly string[]
}

/** The names and patterns for dates and times in sentences. The months and date patterns are Gregorian. */
export interface CalendarTable extends DatePatterns {
  /** The month names as they appear in a date, starting with January. */
  months: readonly string[]
  /** A second form of the month names, for the few locales whose patterns need one. */
  altMonths?: readonly string[]
  /** The weekday names, starting with Sunday. */
  weekdays: readonly string[]
  /** The words for AM and PM. */
  dayPeriods: readonly string[]
  /**
   * The period of the day for each hour, starting with hour 0. It is for locales that use more periods than AM and
   * PM.
   */
  hourPeriods?: readonly string[]
  /** The first day of the week: 0 is Sunday. */
  firstDay: number
  /** The pattern of a time on the locale's usual clock. */
  time: string
  /** The pattern of a time on a 12-hour clock. */
  time12: string
  /** The pattern of a time on a 24-hour clock. */
  time24: string
  /** The pattern that joins a day, `{1}`, and a time, `{0}`. */
  dayAtTime: string
  /** Three lists of phrases: "last Sunday" to "last Saturday", and then the same for "this" and "next". */
  weekdayPhrases?: readonly (readonly string[])[]
  /** The locale's usual calendar. Default: the Gregorian calendar. */
  ownCalendar?: OwnCalendar
}
