import { type Calendar, GREGORIAN } from '@timewords/time/calendar/calendars'
import { type Day, weekdayOf } from '@timewords/time/calendar/gregorian'
import type { IntlCalendar } from '@timewords/words/sources/dates/intl-only-calendar'

/** How days are counted into years and weeks. */
export interface CalendarRules<Kind = Calendar> {
  calendar: Kind
  /** 0 is Sunday. */
  firstDay: number
  /** How many days of a new year its first week must contain. */
  minimalDays: number
}

/** The rules for writing a date, which also works in the calendars that only Intl has. */
export type FormatRules = CalendarRules<Calendar | IntlCalendar>

export const ISO_RULES: CalendarRules = { calendar: GREGORIAN, firstDay: 1, minimalDays: 4 }

/** From 0, on the first day of the week. */
export const indexInWeek = (weekday: number, { firstDay }: FormatRules): number =>
  (weekday - firstDay + 7) % 7

export function startOfWeekYear(year: number, rules: CalendarRules): Day {
  const inFirstWeek = rules.calendar.dayOf(year, 1, rules.minimalDays)
  return inFirstWeek - indexInWeek(weekdayOf(inFirstWeek), rules)
}

export const dayOfYear = (day: Day, { calendar }: FormatRules): number =>
  'dayOf' in calendar ? day - calendar.dayOf(calendar.dateOf(day).year, 1, 0) : calendar.dayOfYear(day)

/** A day's week, and the year that the week belongs to. */
export function weekAt(day: Day, rules: FormatRules): { year: number; week: number } {
  // A week belongs to the year that has its last `minimalDays` days: an ISO week to that of its Thursday.
  const deciding = day - indexInWeek(weekdayOf(day), rules) + 7 - rules.minimalDays
  return { year: rules.calendar.dateOf(deciding).year, week: Math.ceil(dayOfYear(deciding, rules) / 7) }
}
