import { DAYS, MILLISECONDS, MONTHS, NANOSECONDS, WEEKS, YEARS } from '../units'
import type { Duration } from '../values'
import { between, has, largestIn, nonZeroUnits, smallestIn, type UnitSet, union, without } from './unit-set'

const DAYS_TO_MILLISECONDS = /* @__PURE__ */ between(DAYS, MILLISECONDS)

/** The units that a duration is balanced over when the caller names none. */
export function naturalUnits(duration: Duration): UnitSet {
  if (typeof duration === 'number') return DAYS_TO_MILLISECONDS
  if (!('fields' in duration)) {
    const smallest = duration.start.nanos === duration.end.nanos ? MILLISECONDS : NANOSECONDS
    return without(between(YEARS, smallest), WEEKS)
  }
  const given = union(nonZeroUnits(duration.fields), DAYS_TO_MILLISECONDS)
  const range = between(largestIn(given) <= MONTHS ? YEARS : WEEKS, smallestIn(given))
  return has(given, WEEKS) ? range : without(range, WEEKS)
}
