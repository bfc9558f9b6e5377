import { DAY_MS, DAYS, MONTHS, WEEKS, YEARS } from '../units'
import type { Rules } from './amounts'
import { balanceMilliseconds } from './balance-milliseconds'
import { type Count, roundsUp } from './rounding'
import { between, closeWindow, only, smallestIn, type UnitSet } from './unit-set'

const YEAR_DAYS = 365
const MONTH_DAYS = 30

/** Counts whole days as years, months and days. Nothing in a year's last days, which `balance` has a rule for. */
function withMonths(counts: Count[], days: number): Count[] | undefined {
  const rest = days % YEAR_DAYS
  const months = Math.min(Math.floor(rest / MONTH_DAYS), 11)
  counts[YEARS] = (days - rest) / YEAR_DAYS
  counts[MONTHS] = months
  counts[DAYS] = rest - months * MONTH_DAYS
  return rest > 12 * MONTH_DAYS ? undefined : counts
}

/** The quick path for years, months and a run of units from days down. Nothing for other units. */
export function balanceOverYears(
  milliseconds: number,
  units: UnitSet,
  { maxUnits = Infinity, roundingMode, fractionDigits, keepDays }: Rules,
): Count[] | undefined {
  if (keepDays || units !== (between(YEARS, smallestIn(units)) & ~only(WEEKS))) return undefined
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
