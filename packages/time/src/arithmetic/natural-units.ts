import { DAYS, MILLISECONDS, MONTHS, NANOSECONDS, WEEKS, YEARS } from '../units'
import type { Duration } from '../values'
import { between, largestIn, nonZeroUnits, only, smallestIn, type UnitSet } from './unit-set'

const DAYS_TO_MILLISECONDS = /* @__PURE__ */ between(DAYS, MILLISECONDS)
const YEARS_AND_MONTHS = /* @__PURE__ */ between(YEARS, MONTHS)

/** The units that a duration is balanced over when the caller names none. */
export function naturalUnits(duration: Duration): UnitSet {
  if (typeof duration === 'number') return DAYS_TO_MILLISECONDS
  if (!('fields' in duration)) {
    return (
      YEARS_AND_MONTHS |
      between(DAYS, duration.start.nanos === duration.end.nanos ? MILLISECONDS : NANOSECONDS)
    )
  }
  const given = nonZeroUnits(duration.fields) | DAYS_TO_MILLISECONDS
  return (
    (largestIn(given) <= MONTHS ? YEARS_AND_MONTHS : 0) |
    (given & only(WEEKS)) |
    between(DAYS, smallestIn(given))
  )
}
