import { MILLISECONDS, UNIT_MS, WEEKS } from '../units'
import type { Duration, Fields } from '../values'
import { abs, toCount } from './rounding'
import { nanosecondsBetween, nanosecondsIn } from './ruler'
import { type Lengths, WHOLE } from './unit-lengths'

const nanosecondsOf = (duration: Exclude<Duration, number>, lengths: Lengths): bigint =>
  'fields' in duration
    ? nanosecondsIn(duration.fields, lengths)
    : nanosecondsBetween(duration.start, duration.end)

/** The milliseconds in whole counts of the units from weeks down, where plain numbers are exact. NaN for other fields. */
function quickSum(fields: Fields): number {
  let sum = 0
  for (let unit = 0; unit < fields.length; unit++) {
    const count = fields[unit]
    if (!count) continue
    const milliseconds = count * UNIT_MS[unit]
    sum += milliseconds
    if (
      unit < WEEKS ||
      unit > MILLISECONDS ||
      !Number.isInteger(count) ||
      !Number.isSafeInteger(milliseconds + sum)
    )
      return NaN
  }
  return sum
}

/** A whole duration as one number of `10^digits` nanoseconds: the double nearest to the exact value. */
function total(duration: Duration, lengths: Lengths, digits: number, unitMs: number): number {
  if (typeof duration === 'number') return duration / unitMs + 0
  const quick = 'fields' in duration && lengths === WHOLE ? quickSum(duration.fields) : NaN
  if (!Number.isNaN(quick)) return quick / unitMs
  const nanoseconds = nanosecondsOf(duration, lengths)
  return (nanoseconds < 0n ? -1 : 1) * Number(toCount(abs(nanoseconds), digits))
}

export const millisecondsIn = (duration: Duration, lengths: Lengths): number => total(duration, lengths, 6, 1)

export const secondsIn = (duration: Duration, lengths: Lengths): number => total(duration, lengths, 9, 1000)
