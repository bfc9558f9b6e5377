import type { LocaleTable } from '@timewords/core'
import type { CalendarTable } from '@timewords/core/sections/calendar'
import { CALENDARS, MONTHS_OUTSIDE_DATES } from '../generated/built-in/calendar'
import { type BuiltInLanguage, basics } from './basics'
import { CALENDAR_DEFAULTS } from './compact'

type Slice = LocaleTable & { calendar: CalendarTable }

/** The slice of a built-in table that dates in running text need. */
export function builtInDates(language: BuiltInLanguage): Slice {
  const { months = '', weekdays, dates, ...own } = { ...CALENDAR_DEFAULTS, ...CALENDARS[language] }
  const [dateWithoutYear, date, dateWithWeekday] = dates.map((pattern) => pattern.replace('#', dates[0]))
  const calendar = {
    months: months.split(' '),
    weekdays: weekdays.split(' '),
    date,
    dateWithoutYear,
    dateWithWeekday,
    ...own,
  }
  return { ...basics(language), calendar }
}

/** The same, with names also for the months that dates give as numbers. */
export function builtInCalendar(language: BuiltInLanguage): Slice {
  const table = builtInDates(language)
  const months = MONTHS_OUTSIDE_DATES[language]?.split(' ') ?? table.calendar.months
  return { ...table, calendar: { ...table.calendar, months } }
}
