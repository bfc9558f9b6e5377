import { hasMixedSigns, isAsGiven } from '../read/duration'
import { MICROSECONDS, NANOSECONDS } from '../units'
import type { Duration } from '../values'
import type { Amounts } from './amounts'
import { balance } from './balance'
import { naturalUnits } from './natural-units'
import type { Lengths } from './unit-lengths'
import { between, intersection, largestIn, nonZeroUnits, union } from './unit-set'

/** A duration as whole counts of one sign, which ISO 8601 and Intl.DurationFormat need: 1.5 hours are 1 and 30 minutes. */
export function wholeFields(duration: Duration, lengths: Lengths): Amounts {
  let units = union(naturalUnits(duration), between(MICROSECONDS, NANOSECONDS))
  if (isAsGiven(duration) && !hasMixedSigns(duration.fields)) {
    const { fields } = duration
    const given = nonZeroUnits(fields)
    if (fields.every((count = 0) => Number.isSafeInteger(count))) {
      const counts = Array.from(fields, (count = 0) => Math.abs(count))
      return { negative: fields.some((count = 0) => count < 0), counts, nonZero: given, units: given }
    }
    units = intersection(units, between(largestIn(given), NANOSECONDS))
  }
  return balance(duration, units, { roundingMode: 'halfExpand', fractionDigits: 0, keepDays: true }, lengths)
}
