import type { DurationFields } from '@timewords/core'
import { roundsUp } from '@timewords/time/arithmetic/rounding'
import { instantAt, type Zone } from '@timewords/time/calendar/offsets'
import { DAY_MS, DAYS, HOUR_MS, MINUTE_MS, SECOND_MS, UNIT_MS, unitNamed } from '@timewords/time/units'
import type { DurationOptions } from './durations'

/** The whole days on the calendar between two instants, the time after them, and the length of the day that it is part of. */
function splitDays(start: number, end: number, zone: Zone) {
  const startWall = start + zone(start)
  const after = (days: number) => (days ? instantAt(startWall + days * DAY_MS, zone) : start)
  let days = Math.max(0, Math.floor((end + zone(end) - startWall) / DAY_MS))
  while (after(days) > end) days--
  return { days, rest: end - after(days), dayLength: after(days + 1) - after(days) }
}

/**
 * The time between two instants for a mini plugin, whose days all have 24 hours: the milliseconds that it writes
 * as the full plugin writes `{ start, end }`. The 25th hour of a long day has no such number, so it comes as fields.
 */
export function calendarLength(
  start: number,
  end: number,
  zone: Zone,
  {
    smallestUnit = 'seconds',
    maxUnits = Infinity,
    fractionDigits = 0,
    roundingMode = 'trunc',
  }: DurationOptions,
): number | DurationFields {
  const { days, rest, dayLength } = splitDays(start, end, zone)
  // In the hour that is repeated when the clocks go back, the rest can be longer than its day.
  if (dayLength === DAY_MS && rest < DAY_MS) return days * DAY_MS + rest

  // The clocks change on the last day, so the plugin would round and carry at the wrong time.
  const first = days ? DAYS : UNIT_MS.findIndex((size, unit) => unit > DAYS && size <= (rest || 1))
  const last = Math.min(unitNamed(smallestUnit), first + maxUnits - 1)
  if (last === DAYS) return days * DAY_MS + Math.round((rest * DAY_MS) / dayLength)
  const step = UNIT_MS[last] / 10 ** fractionDigits
  const remainder = step > 1 ? rest % step : 0
  const rounded = rest - remainder + (roundsUp(remainder, step, roundingMode, false) ? step : 0)
  if (rounded >= dayLength && rest < dayLength) return (days + 1) * DAY_MS
  if (rounded < DAY_MS) return days * DAY_MS + rounded
  return {
    days,
    hours: Math.floor(rounded / HOUR_MS),
    minutes: Math.floor((rounded % HOUR_MS) / MINUTE_MS),
    seconds: Math.floor((rounded % MINUTE_MS) / SECOND_MS),
    milliseconds: rounded % SECOND_MS,
  }
}
