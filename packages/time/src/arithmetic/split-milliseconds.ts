import { NANOS_PER_MS, UNIT_MS } from '../units'
import type { Amounts, Rules } from './amounts'
import { type Count, fractionTimes, roundsUp } from './rounding'
import {
  difference,
  largestIn,
  NO_UNITS,
  only,
  smallestIn,
  type UnitSet,
  union,
  withoutLargest,
} from './unit-set'

/** A step of the last unit must be a whole number of nanoseconds, so there are at most six decimals. */
export const POWERS_OF_TEN = [1, 10, 100, 1e3, 1e4, 1e5, 1e6]

/**
 * The fast path: `balance` in plain numbers, for a safe number of milliseconds and no unit below those.
 * `createBalancer` has the other conditions under which it is exact.
 */
export function splitMilliseconds(milliseconds: number, allowed: UnitSet, rules: Rules): Amounts {
  const { roundingMode, fractionDigits, maxUnits = UNIT_MS.length } = rules
  const nanos = fractionTimes(milliseconds, NANOS_PER_MS)
  const length = Math.floor(Math.abs(milliseconds)) + (nanos < NANOS_PER_MS ? 0 : 1)
  const counts: Count[] = [0, 0, 0, 0, 0, 0, 0, 0]
  let nonZero = NO_UNITS
  let unused = allowed
  let rest = length
  for (let taken = 0; unused && taken < maxUnits; unused = withoutLargest(unused)) {
    const unit = largestIn(unused)
    const size = UNIT_MS[unit]
    if (rest >= size) {
      const count = Math.floor(rest / size)
      counts[unit] = count
      rest -= count * size
      nonZero = union(nonZero, only(unit))
    }
    if (nonZero) taken++
  }
  const units = difference(allowed, unused)

  if (rest || nanos) {
    const last = smallestIn(units)
    const restInNanos = rest * NANOS_PER_MS + (nanos < NANOS_PER_MS ? nanos : 0)
    const scale = POWERS_OF_TEN[fractionDigits]
    const step = (UNIT_MS[last] * NANOS_PER_MS) / scale
    let steps = Math.floor(restInNanos / step)
    if (roundsUp(restInNanos - steps * step, step, roundingMode, milliseconds < 0)) steps++
    if (steps === scale) {
      // The rounded length may fill a larger unit, which also moves the window.
      const rounded = Math.sign(milliseconds) * (length - rest + UNIT_MS[last])
      return splitMilliseconds(rounded, allowed, { ...rules, roundingMode: 'trunc', fractionDigits: 0 })
    }
    if (steps) {
      // As text, since a sum would have float noise.
      counts[last] += `${steps / scale}`.slice(1)
      nonZero = union(nonZero, only(last))
    }
  }
  return { negative: milliseconds < 0 && nonZero !== 0, counts, nonZero, units }
}
