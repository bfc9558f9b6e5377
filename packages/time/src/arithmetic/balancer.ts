import { MILLISECONDS, MONTHS, WEEKS } from '../units'
import type { Duration } from '../values'
import type { Amounts, Rules } from './amounts'
import { balance } from './balance'
import { POWERS_OF_TEN, splitMilliseconds } from './split-milliseconds'
import { type Lengths, WHOLE } from './unit-lengths'
import { has, largestIn, smallestIn, type UnitSet } from './unit-set'

/** A year's last month is longer than 30 days, and only the exact path has the rules for that. */
const MAX_FAST_MONTHS = 10

type Balancer = (duration: Duration, lengths: Lengths) => Amounts

/** `balance` for fixed units and rules. Milliseconds take the fast path, if that gives the same result. */
export function createBalancer(units: UnitSet, rules: Rules): Balancer {
  const exact: Balancer = (duration, lengths) => balance(duration, units, rules, lengths)
  // Any rule that is not named here turns the fast path off, so that a new rule is never ignored.
  const { roundingMode: _mode, maxUnits: _maxUnits, fractionDigits, keepDays, ...otherRules } = rules
  const canBeFast =
    !Object.values(otherRules).some(Boolean) &&
    fractionDigits < POWERS_OF_TEN.length &&
    smallestIn(units) <= MILLISECONDS &&
    // Weeks do not divide months or years, so rounding them can pass the end of one.
    (largestIn(units) > MONTHS || !(keepDays || has(units, WEEKS)))
  if (!canBeFast) return exact

  return (duration, lengths) => {
    const fast =
      typeof duration === 'number' && lengths === WHOLE && splitMilliseconds(duration, units, rules)
    return fast && +fast.counts[MONTHS] <= MAX_FAST_MONTHS ? fast : exact(duration, lengths)
  }
}
