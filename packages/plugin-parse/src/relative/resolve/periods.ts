import { type Calendar, GREGORIAN } from '@timewords/time/calendar/calendars'
import { type Day, weekdayOf } from '@timewords/time/calendar/gregorian'
import { MONTHS, type Unit, WEEKS, YEARS } from '@timewords/time/units'

/** The first day of the week, month or year that is `count` such periods after the one of `day`. */
export function startOfPeriod(
  day: Day,
  unit: Unit,
  count: number,
  firstDay: number,
  calendar: Calendar = GREGORIAN,
): Day {
  const { year, month } = calendar.dateOf(day)
  if (unit === YEARS) return calendar.dayOf(year + count, 1, 1)
  if (unit === MONTHS) return calendar.dayOf(year, month + count, 1)
  return unit === WEEKS ? day - weekdayOf(day - firstDay) + 7 * count : day + count
}
