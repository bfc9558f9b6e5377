import { MILLISECONDS, WEEKS } from '../units'
import type { Amounts, Rules } from './amounts'
import { balanceMilliseconds } from './balance-milliseconds'
import { balanceOverYears } from './balance-over-years'
import { WHOLE } from './unit-lengths'
import { between, closeWindow, largestIn, nonZeroUnits, smallestIn, type UnitSet } from './unit-set'

/** Steps of the last unit stay whole nanoseconds down to this many decimals. */
const MAX_DIGITS = 6

/** `balance` in plain numbers, where those are exact: for milliseconds, and a run of units. Else nothing. */
export function balanceQuickly(milliseconds: number, units: UnitSet, rules: Rules): Amounts | undefined {
  const { maxUnits = Infinity, fractionDigits } = rules
  const largest = largestIn(units)
  const smallest = smallestIn(units)
  if (smallest > MILLISECONDS || rules.lengths !== WHOLE || rules.approximate || fractionDigits > MAX_DIGITS)
    return undefined
  const counts =
    largest >= WEEKS && units === between(largest, smallest)
      ? balanceMilliseconds(
          milliseconds,
          largest,
          smallest,
          maxUnits,
          rules.roundingMode,
          10 ** fractionDigits,
        )
      : balanceOverYears(milliseconds, units, rules)
  if (!counts) return undefined
  const nonZero = nonZeroUnits(counts)
  return {
    negative: milliseconds < 0 && nonZero !== 0,
    counts,
    units: nonZero ? closeWindow(units, largestIn(nonZero), maxUnits) : units,
  }
}
