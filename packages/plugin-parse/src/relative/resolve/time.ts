import { timeOfDay } from '@timewords/time/calendar/gregorian'
import { DAY_MS } from '@timewords/time/units'
import { fail, type Input } from '@timewords/words/reading/input'
import { ALL_HOURS, type Clock, type HourSet, MIDNIGHT, namesDay, type Parts } from '../grammar/parts'

/** Where clocks count to 24, "at 9" is the morning, but "at 3" is still the afternoon to many. */
export const LAST_VAGUE_HOUR = 6

const hasHour = (hours: HourSet, hour: number) => (hours & (1 << hour)) !== 0

const isNight = (hours = ALL_HOURS) => hours !== ALL_HOURS && hasHour(hours, 23) && hasHour(hours, 1)

function mayBeEitherHalf({ hour, form }: Clock, hasDay: boolean, isTwelveHour: boolean): boolean {
  if (form === 'spoken') return hour <= (isTwelveHour ? 12 : LAST_VAGUE_HOUR)
  // `calendar` writes "tomorrow at 3:30" for the early morning in many locales.
  return form === 'digits' && !hasDay && hour <= LAST_VAGUE_HOUR
}

/** The milliseconds since the start of the day. A time at night can have two values, one of them on the next day. */
export function timesOf(input: Input, parts: Parts, clock: Clock, isTwelveHour: boolean): number[] {
  const { position, hour, minute, second, shift } = clock
  if (hour > 23 || minute > 59 || second > 59 || Math.abs(shift) > 59)
    fail(input, 'out-of-range', position, 'a time of day must be between 0:00 and 23:59')
  const hours = clock.hours & (parts.hours ?? ALL_HOURS)
  const time = (named: number) => timeOfDay(named, minute + shift, second)
  const allows = (each: number) => hasHour(hours, each % 24)
  // "12 AM" starts a day, "12 tonight" ends one, and "midnight" or "12 at night" can do either.
  const isTwelveAtNight =
    hour === 12 && clock.hours === ALL_HOURS && !allows(12) && (allows(23) || hours === MIDNIGHT)
  if (clock.isMidnight || isTwelveAtNight) return shift < 0 || !allows(0) ? [time(24)] : [time(0), time(24)]

  const isAsWritten =
    hour > 12 || (hours === ALL_HOURS && !mayBeEitherHalf(clock, namesDay(parts), isTwelveHour))
  const twelve = shift < 0 ? hour || 12 : hour % 12
  // In "a quarter to 1 in the afternoon" the words fit the hour, and in "a quarter to 12 in the morning" the result.
  const fitting = (isAsWritten ? [hour] : [twelve, twelve + 12]).filter(
    (named) => allows(named) || (hour === 0 && named === 0 && allows(1)) || (shift < 0 && allows(named - 1)),
  )
  if (fitting.length > 1)
    fail(input, 'ambiguous', position, 'the hour can be before or after noon; write 15:00, 03:00 or 3 PM')
  if (fitting.length === 0)
    fail(input, 'syntax', position, 'this hour does not fit the part of the day that is given')
  // "Friday night at 2" and "today at 2 at night" can be in the night that follows the day.
  const mayFollowDay = isNight(parts.period?.count === 0 ? hours : parts.hoursBeforeClock) && namesDay(parts)
  const result = (time(fitting[0]) + DAY_MS) % DAY_MS
  return mayFollowDay && fitting[0] <= LAST_VAGUE_HOUR ? [result, result + DAY_MS] : [result]
}
