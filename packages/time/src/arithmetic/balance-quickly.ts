import {
  DAY_MS,
  DAYS,
  HOURS,
  MILLISECONDS,
  MINUTES,
  MONTHS,
  SECONDS,
  type Unit,
  WEEKS,
  YEARS,
} from '../units'
import type { Amounts, Rules } from './amounts'
import { balanceMilliseconds } from './balance-milliseconds'
import { type Count, roundsUp } from './rounding'
import { WHOLE } from './unit-lengths'
import { between, closeWindow, largestIn, nonZeroUnits, only, smallestIn, type UnitSet } from './unit-set'

const YEAR_DAYS = 365
const MONTH_DAYS = 30
/** Steps of the last unit stay whole nanoseconds down to this many decimals. */
const MAX_DIGITS = 6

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

/** Counts whole days as years, months and days. Nothing in a year's last days, which `balance` has a rule for. */
function withMonths(counts: Count[], days: number): Count[] | undefined {
  const rest = days % YEAR_DAYS
  const months = Math.min(Math.floor(rest / MONTH_DAYS), 11)
  counts[YEARS] = (days - rest) / YEAR_DAYS
  counts[MONTHS] = months
  counts[DAYS] = rest - months * MONTH_DAYS
  return rest > 12 * MONTH_DAYS ? undefined : counts
}

/** Years, months, and the units from days to `smallest`. */
function balanceOverYears(
  milliseconds: number,
  units: UnitSet,
  { maxUnits = Infinity, roundingMode, fractionDigits }: Rules,
) {
  const length = Math.abs(milliseconds)
  const days = Math.floor(length / DAY_MS)
  const isShort = days < MONTH_DAYS
  const last = smallestIn(isShort ? units : closeWindow(units, days < YEAR_DAYS ? MONTHS : YEARS, maxUnits))
  if (last >= DAYS) {
    const counts = balanceMilliseconds(
      milliseconds,
      DAYS,
      last,
      isShort ? maxUnits : Infinity,
      roundingMode,
      10 ** fractionDigits,
    )
    return typeof counts[DAYS] === 'number' ? withMonths(counts, counts[DAYS]) : undefined
  }
  if (fractionDigits > 0 || !Number.isInteger(length)) return undefined
  const inYear = days % YEAR_DAYS
  const months = last === YEARS ? 0 : Math.min(Math.floor(inYear / MONTH_DAYS), 11)
  const lower = days - inYear + months * MONTH_DAYS
  const step = last === YEARS || months === 11 ? YEAR_DAYS - months * MONTH_DAYS : MONTH_DAYS
  const goesUp = roundsUp(length - lower * DAY_MS, step * DAY_MS, roundingMode, milliseconds < 0)
  return withMonths([0, 0, 0, 0, 0, 0, 0, 0], goesUp ? lower + step : lower)
}

/** `balance` in plain numbers, where those are exact: for milliseconds, and a run of units. Else nothing. */
export function balanceQuickly(milliseconds: number, units: UnitSet, rules: Rules): Amounts | undefined {
  const { maxUnits = Infinity, fractionDigits } = rules
  const largest = largestIn(units)
  const smallest = smallestIn(units)
  if (smallest > MILLISECONDS || rules.lengths !== WHOLE || rules.approximate || fractionDigits > MAX_DIGITS)
    return undefined
  const run = between(largest, smallest)
  let counts: Count[] | undefined
  if (largest >= WEEKS && units === run) {
    counts = balanceMilliseconds(
      milliseconds,
      largest,
      smallest,
      maxUnits,
      rules.roundingMode,
      10 ** fractionDigits,
    )
  } else if (largest === YEARS && units === (run & ~only(WEEKS)) && !rules.keepDays) {
    counts = balanceOverYears(milliseconds, units, rules)
  }
  if (!counts) return undefined
  const nonZero = nonZeroUnits(counts)
  return {
    negative: milliseconds < 0 && nonZero !== 0,
    counts,
    units: nonZero ? closeWindow(units, largestIn(nonZero), maxUnits) : units,
  }
}
