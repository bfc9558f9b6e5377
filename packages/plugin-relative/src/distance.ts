import { monthsAt } from '@timewords/time/calendar/gregorian'
import type { Zone } from '@timewords/time/calendar/offsets'
import { calendarDayOf } from '@timewords/time/calendar/wall-time'
import { DAY_MS, DAYS, HOUR_MS, MINUTE_MS, SECOND_MS, SECONDS, type Unit } from '@timewords/time/units'
import type { Moment } from '@timewords/time/values'

/** A count of a unit, negative in the past. Zero is "today" in days and "now" in seconds. */
export interface Term {
  unit: Unit
  count: number
}

/** The units that a distance may be shown in, and the side of now that it must be on. */
export interface Bounds {
  largest: Unit
  smallest: Unit
  tense: 'past' | 'future' | undefined
}

/** Signed milliseconds from now: in whole days for a date given alone, else in whole seconds. */
export function offsetOf(moment: Moment, now: Moment, zone: Zone): number {
  if (moment.day !== undefined) return (moment.day - calendarDayOf(now, zone)) * DAY_MS
  const exact = moment.epochMs - now.epochMs
  return Math.sign(exact) * Math.round(Math.abs(exact) / SECOND_MS) * SECOND_MS
}

/** Whether the moment is on the side of now that `tense` rules out. */
export const isSkewed = (offset: number, { tense }: Bounds): boolean =>
  tense === 'past' ? offset > 0 : tense === 'future' && offset < 0

/** How far a moment is from now, in the largest unit that it has a whole one of. */
export function distanceOf(moment: Moment, now: Moment, zone: Zone, bounds: Bounds): Term {
  const { largest, smallest } = bounds
  const offset = offsetOf(moment, now, zone)
  const hasClock = moment.day === undefined && smallest > DAYS
  const isOnCalendar = !hasClock || (largest <= DAYS && Math.abs(offset) >= DAY_MS)
  const day = isOnCalendar ? calendarDayOf(moment, zone) : 0
  const today = isOnCalendar ? calendarDayOf(now, zone) : 0
  const days = day - today
  const months = days && monthsAt(day) - monthsAt(today)

  if (!isSkewed(offset, bounds)) {
    const counts = [
      months / 12,
      months,
      days / 7,
      days,
      offset / HOUR_MS,
      offset / MINUTE_MS,
      offset / SECOND_MS,
    ]
    for (let unit = hasClock ? largest : Math.min(largest, DAYS); unit <= smallest; unit++) {
      const count = Math.trunc(counts[unit])
      if (count) return { unit, count }
    }
  }
  return { unit: hasClock || smallest < DAYS ? SECONDS : DAYS, count: 0 }
}
