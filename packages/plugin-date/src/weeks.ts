import { type Calendar, GREGORIAN } from '@timewords/time/calendar/calendars'
import { type Day, weekdayOf } from '@timewords/time/calendar/gregorian'

/** How days are counted into years and weeks. */
export interface Counting {
  calendar: Calendar
  /** 0 is Sunday. */
  firstDay: number
  /** How many days of a new year its first week must hold. */
  minimalDays: number
}

export const ISO_COUNTING: Counting = { calendar: GREGORIAN, firstDay: 1, minimalDays: 4 }

/** From 0, on the first day of the week. */
export const placeInWeek = (weekday: number, { firstDay }: Counting): number => (weekday - firstDay + 7) % 7

export function startOfWeekYear(year: number, counting: Counting): Day {
  const inFirstWeek = counting.calendar.dayOf(year, 1, counting.minimalDays)
  return inFirstWeek - placeInWeek(weekdayOf(inFirstWeek), counting)
}

/** A day's week, and the year that the week belongs to. */
export function weekAt(day: Day, counting: Counting): { year: number; week: number } {
  let year = counting.calendar.dateOf(day).year + 1
  while (startOfWeekYear(year, counting) > day) year--
  return { year, week: Math.floor((day - startOfWeekYear(year, counting)) / 7) + 1 }
}
