import { DAY_MS, DAYS, HOUR_MS, MILLISECONDS, MINUTE_MS, SECOND_MS, UNIT_MS, YEARS } from '../units'
import type { Amounts, Rules } from './amounts'
import { type Count, fractionTimes, roundsUp } from './rounding'
import { closeWindow, has, nonZeroUnits, smallestIn, type UnitSet } from './unit-set'

const MILLISECOND_NS = 1e6

/** The whole counts of `units` in a length. What they leave over is in the place of the milliseconds. */
function countUnits(length: number, units: UnitSet): number[] {
  // Dividing small integers by constants is several times faster than dividing by the sizes in a table.
  const days = Math.floor(length / DAY_MS) | 0
  const time = (length - days * DAY_MS) | 0
  const hours = (time / HOUR_MS) | 0
  const minutes = ((time / MINUTE_MS) | 0) % 60
  const seconds = ((time / SECOND_MS) | 0) % 60
  const counts = [0, 0, 0, days, hours, minutes, seconds, time % SECOND_MS]

  // Years, months and weeks are taken from the days.
  for (let unit = YEARS; unit < DAYS; unit++) {
    if (!has(units, unit)) continue
    const daysInUnit = UNIT_MS[unit] / DAY_MS
    counts[unit] = Math.floor(counts[DAYS] / daysInUnit)
    counts[DAYS] %= daysInUnit
  }
  // A unit that is not used passes its count on to the next smaller one.
  for (let unit = DAYS; unit < MILLISECONDS; unit++) {
    if (has(units, unit)) continue
    counts[unit + 1] += counts[unit] * (UNIT_MS[unit] / UNIT_MS[unit + 1])
    counts[unit] = 0
  }
  return counts
}

/** The units that `maxUnits` leaves for a length. */
function windowFor(length: number, units: UnitSet, maxUnits: number): UnitSet {
  const first = UNIT_MS.findIndex((size, unit) => size <= length && has(units, unit))
  return first < 0 ? units : closeWindow(units, first, maxUnits)
}

/**
 * The fast path: `balance` in plain numbers, for a safe number of milliseconds and no unit below those.
 * `createBalancer` has the other conditions under which it is exact.
 */
export function splitMilliseconds(milliseconds: number, allowed: UnitSet, rules: Rules): Amounts {
  const { roundingMode, fractionDigits, maxUnits } = rules
  const nanos = fractionTimes(milliseconds, MILLISECOND_NS)
  const length = Math.floor(Math.abs(milliseconds)) + (nanos < MILLISECOND_NS ? 0 : 1)
  const units = maxUnits ? windowFor(length, allowed, maxUnits) : allowed
  const last = smallestIn(units)
  const counts: Count[] = countUnits(length, units)

  if (nanos || last < MILLISECONDS) {
    const rest = last < MILLISECONDS ? (counts.pop() as number) : 0
    const restInNanos = rest * MILLISECOND_NS + (nanos % MILLISECOND_NS)
    const scale = 10 ** fractionDigits
    const step = (UNIT_MS[last] * MILLISECOND_NS) / scale
    let steps = Math.floor(restInNanos / step)
    if (roundsUp(restInNanos - steps * step, step, roundingMode, milliseconds < 0)) steps++
    if (steps === scale) {
      // The rounded length may fill a larger unit, which also moves the window.
      const rounded = Math.sign(milliseconds) * (length - rest + UNIT_MS[last])
      return splitMilliseconds(rounded, allowed, { roundingMode: 'trunc', fractionDigits: 0, maxUnits })
    }
    // As text, since a sum would have float noise.
    if (steps) counts[last] += `${steps / scale}`.slice(1)
  }
  const nonZero = nonZeroUnits(counts)
  return { negative: milliseconds < 0 && nonZero !== 0, counts, nonZero, units }
}
