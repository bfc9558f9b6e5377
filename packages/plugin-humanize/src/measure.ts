import { rejectOption } from '@timewords/core/errors'
import type { Amounts, Rules } from '@timewords/time/arithmetic/amounts'
import { balance } from '@timewords/time/arithmetic/balance'
import { createBalancer } from '@timewords/time/arithmetic/balancer'
import { naturalUnits } from '@timewords/time/arithmetic/natural-units'
import { DEFAULT_FRACTION_DIGITS, roundFields } from '@timewords/time/arithmetic/round-fields'
import type { Lengths } from '@timewords/time/arithmetic/unit-lengths'
import {
  between,
  has,
  intersection,
  largestIn,
  only,
  smallestIn,
  type UnitSet,
  union,
  without,
} from '@timewords/time/arithmetic/unit-set'
import { hasMixedSigns, isAsGiven } from '@timewords/time/read/duration'
import { listedUnits } from '@timewords/time/unit-list'
import { checkUnitOrder } from '@timewords/time/unit-options'
import { MICROSECONDS, MONTHS, NANOSECONDS, SECONDS, type Unit, WEEKS } from '@timewords/time/units'
import type { Duration } from '@timewords/time/values'
import type { CheckedOptions } from './options'

export interface Measured extends Amounts {
  /** Whether the amounts are only a limit that the duration is below, for `lessThan`. */
  isLimit?: boolean
}

export type Measure = (duration: Duration, lengths: Lengths) => Measured

/** Measures a duration that is between zero and one `unit` as that limit, which has no sign. */
function withLimit(measure: Measure, unit: Unit): Measure {
  const units = only(unit)
  const roundDown = createBalancer(units, { roundingMode: 'trunc', fractionDigits: 0 })
  const roundUp = createBalancer(units, { roundingMode: 'expand', fractionDigits: 0 })
  return (duration, lengths) => {
    const limit = roundDown(duration, lengths).nonZero ? undefined : roundUp(duration, lengths)
    return limit?.nonZero ? { ...limit, negative: false, isLimit: true } : measure(duration, lengths)
  }
}

/** Pads the last unit that is shown with zeros, up to `digits` decimals. */
const withPadding =
  (measure: Measure, digits: number): Measure =>
  (duration, lengths) => {
    const amounts = measure(duration, lengths)
    const last = smallestIn(amounts.units)
    const [whole, decimals = ''] = String(amounts.counts[last] ?? 0).split('.')
    amounts.counts[last] = `${whole}.${decimals.padEnd(digits, '0')}`
    return amounts
  }

/** All the arithmetic of `humanize`. The `units` of a result are exactly those to print. */
export function compileMeasure(options: CheckedOptions): Measure {
  const { maxUnits, approximate, roundingMode = 'halfExpand', zeros = 'omit' } = options
  const { fractionDigits, minimumFractionDigits = 0 } = options
  if (fractionDigits !== undefined && fractionDigits < minimumFractionDigits)
    rejectOption('minimumFractionDigits', minimumFractionDigits, 'a number no larger than fractionDigits')
  checkUnitOrder(options.largestUnit, options.smallestUnit)
  const listed = listedUnits(options)
  const largest = listed ? largestIn(listed) : options.largestUnit
  const smallest = listed ? smallestIn(listed) : options.smallestUnit
  const endsEarly = smallest !== undefined || maxUnits !== undefined || approximate
  const limitsUnits = endsEarly || largest !== undefined
  const balancesFields = options.balance || limitsUnits
  const rules: Rules = {
    roundingMode,
    maxUnits,
    approximate,
    fractionDigits:
      fractionDigits ?? Math.max(minimumFractionDigits, endsEarly ? 0 : DEFAULT_FRACTION_DIGITS),
    keepDays: largest === undefined || largest > MONTHS,
  }

  function allowedUnits(duration: Duration): UnitSet {
    if (listed) return listed
    const natural = naturalUnits(duration)
    const from = largest ?? Math.min(largestIn(natural), smallest ?? NANOSECONDS)
    const range = between(from, smallest ?? Math.max(smallestIn(natural), from))
    const wantsWeeks = has(natural, WEEKS) || largest === WEEKS || smallest === WEEKS
    return wantsWeeks ? range : without(range, WEEKS)
  }

  function shownUnits({ nonZero, units }: Amounts): UnitSet {
    if (!nonZero) return only(smallest ?? Math.max(largest ?? SECONDS, SECONDS))
    if (zeros === 'omit') return nonZero
    return intersection(
      units,
      between(largestIn(nonZero), zeros === 'inner' ? smallestIn(nonZero) : NANOSECONDS),
    )
  }

  // Every number of milliseconds has the same units.
  const balanceMilliseconds = createBalancer(allowedUnits(0), rules)

  function amountsOf(duration: Duration, lengths: Lengths): Amounts {
    if (typeof duration === 'number') return balanceMilliseconds(duration, lengths)
    return isAsGiven(duration) && !balancesFields && !hasMixedSigns(duration.fields)
      ? roundFields(duration.fields, rules, lengths)
      : balance(duration, allowedUnits(duration), rules, lengths)
  }

  /** For a duration that rounds to zero: in its usual units if they show it, and else down to nanoseconds. */
  function inSmallerUnits(duration: Duration, lengths: Lengths): Amounts {
    // Beside months, a share of a year would count as a share of twelve months, which is less.
    const units = intersection(allowedUnits(duration), between(WEEKS, NANOSECONDS))
    const amounts = balance(duration, units, rules, lengths)
    return amounts.nonZero
      ? amounts
      : balance(duration, union(units, between(MICROSECONDS, NANOSECONDS)), rules, lengths)
  }

  let measure: Measure = (duration, lengths) => {
    let amounts = amountsOf(duration, lengths)
    if (!amounts.nonZero && duration !== 0 && !limitsUnits) amounts = inSmallerUnits(duration, lengths)
    amounts.units = shownUnits(amounts)
    return amounts
  }
  if (options.lessThan && smallest !== undefined) measure = withLimit(measure, smallest)
  return minimumFractionDigits ? withPadding(measure, minimumFractionDigits) : measure
}
