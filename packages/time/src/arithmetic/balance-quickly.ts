import { DAY_MS, DAYS, HOURS, MILLISECONDS, MINUTES, SECONDS, UNIT_MS, type Unit, WEEKS } from '../units'
import type { Amounts, Rules } from './amounts'
import { type Count, fractionTimes, roundsUp, withDecimals } from './rounding'
import { WHOLE } from './unit-lengths'
import { between, closeWindow, largestIn, only, smallestIn, type UnitSet, withoutLargest } from './unit-set'

const NESTING_UNITS = /* @__PURE__ */ between(WEEKS, MILLISECONDS)
/** Leaves room to round up and still be exact. */
const MAX_MS = 2 ** 52
/** Steps of the last unit stay whole nanoseconds down to this many decimals. */
const MAX_DIGITS = 6
const MILLISECOND_NS = 1e6

function largestFitting(length: number, units: UnitSet): Unit {
  let rest = units
  while (withoutLargest(rest) && UNIT_MS[largestIn(rest)] > length) rest = withoutLargest(rest)
  return largestIn(rest)
}

function spread(length: number, units: UnitSet): Count[] {
  const counts = [0, 0, 0, 0, 0, 0, 0, 0]
  const first = largestIn(units)
  counts[first] = Math.floor(length / UNIT_MS[first])
  // Less than a week is left, which fits the 32-bit integers that engines divide fastest.
  let remainder = (length - counts[first] * UNIT_MS[first]) | 0
  for (let rest = withoutLargest(units); rest; rest = withoutLargest(rest)) {
    const unit = largestIn(rest)
    const size = UNIT_MS[unit] | 0
    const count = (remainder / size) | 0
    counts[unit] = count
    remainder = (remainder - count * size) | 0
  }
  return counts
}

function roundAndSpread(
  milliseconds: number,
  allowed: UnitSet,
  { maxUnits, fractionDigits, roundingMode }: Rules,
): Amounts {
  const nanos = fractionTimes(milliseconds, MILLISECOND_NS)
  let length = Math.floor(Math.abs(milliseconds)) + Math.floor(nanos / MILLISECOND_NS)
  let units = maxUnits ? closeWindow(allowed, largestFitting(length, allowed), maxUnits) : allowed
  const last = smallestIn(units)
  const size = UNIT_MS[last]
  const whole = Math.floor(length / size)
  const rest = (length - whole * size) * MILLISECOND_NS + (nanos % MILLISECOND_NS)

  const scale = 10 ** fractionDigits
  const step = (size * MILLISECOND_NS) / scale
  let steps = Math.floor(rest / step)
  if (roundsUp(rest - steps * step, step, roundingMode, milliseconds < 0)) steps++
  length = (steps === scale ? whole + 1 : whole) * size
  if (maxUnits) units = closeWindow(units, largestFitting(length, units), maxUnits)

  const counts = spread(length, units)
  if (steps > 0 && steps < scale) counts[last] = withDecimals(counts[last], steps, fractionDigits)
  return { negative: milliseconds < 0 && length + steps > 0, counts, units }
}

/**
 * The commonest balancing of all, spelt out: whole milliseconds up to days. Dividing by constants
 * is several times faster than by a table. The result's `units` are those that are not zero.
 */
export function splitMilliseconds(milliseconds: number): Amounts {
  const length = Math.abs(milliseconds)
  const days = Math.floor(length / DAY_MS) | 0
  const time = (length - days * DAY_MS) | 0
  const hours = (time / 3_600_000) | 0
  const minutes = ((time / 60_000) | 0) % 60
  const seconds = ((time / 1000) | 0) % 60
  const rest = time % 1000
  const units =
    ifAny(days, DAYS) |
    ifAny(hours, HOURS) |
    ifAny(minutes, MINUTES) |
    ifAny(seconds, SECONDS) |
    ifAny(rest, MILLISECONDS)
  return { negative: milliseconds < 0, counts: [0, 0, 0, days, hours, minutes, seconds, rest], units }
}

const ifAny = (count: number, unit: Unit): UnitSet => (count ? only(unit) : 0)

/** `balance` in plain numbers, where those are exact: for milliseconds, and units that divide each other. Else nothing. */
export function balanceQuickly(milliseconds: number, units: UnitSet, rules: Rules): Amounts | undefined {
  const length = Math.abs(milliseconds)
  const fits = length < MAX_MS && (units & ~NESTING_UNITS) === 0 && rules.lengths === WHOLE
  if (!fits || rules.approximate || rules.fractionDigits > MAX_DIGITS) return undefined
  const needsRounding = rules.maxUnits || smallestIn(units) < MILLISECONDS || length !== Math.floor(length)
  return needsRounding
    ? roundAndSpread(milliseconds, units, rules)
    : { negative: milliseconds < 0, counts: spread(length, units), units }
}
