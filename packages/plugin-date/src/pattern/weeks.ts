import { type Calendar, GREGORIAN } from '@timewords/time/calendar/calendars'
import { type Day, weekdayOf } from '@timewords/time/calendar/gregorian'

/** How days are counted into years and weeks. */
export interface CalendarRules {
  calendar: Calendar
  /** 0 is Sunday. */
  firstDay: number
  /** How many days of a new year its first week must contain. */
  minimalDays: number
}

export const ISO_RULES: CalendarRules = { calendar: GREGORIAN, firstDay: 1, minimalDays: 4 }

/** From 0, on the first day of the week. */
export const indexInWeek = (weekday: number, { firstDay }: CalendarRules): number =>
  (weekday - firstDay + 7) % 7

export function startOfWeekYear(year: number, rules: CalendarRules): Day {
  const inFirstWeek = rules.calendar.dayOf(year, 1, rules.minimalDays)
  return inFirstWeek - indexInWeek(weekdayOf(inFirstWeek), rules)
}

/** A day's week, and the year that the week belongs to. */
export function weekAt(day: Day, rules: CalendarRules): { year: number; week: number } {
  let year = rules.calendar.dateOf(day).year + 1
  while (startOfWeekYear(year, rules) > day) year--
  return { year, week: Math.floor((day - startOfWeekYear(year, rules)) / 7) + 1 }
}
