import type { Amounts } from '@timewords/time/arithmetic/amounts'
import { balance } from '@timewords/time/arithmetic/balance'
import { naturalUnits } from '@timewords/time/arithmetic/natural-units'
import { roundFields } from '@timewords/time/arithmetic/round-fields'
import {
  between,
  has,
  largestIn,
  nonZeroUnits,
  only,
  smallestIn,
  type UnitSet,
} from '@timewords/time/arithmetic/unit-set'
import { hasMixedSigns, isAsGiven } from '@timewords/time/read/duration'
import { NANOSECONDS, SECONDS, WEEKS } from '@timewords/time/units'
import type { Duration } from '@timewords/time/values'
import type { Plan } from './plan'

function allowedUnits(duration: Duration, { listed, largest, smallest }: Plan): UnitSet {
  if (listed) return listed
  const natural = naturalUnits(duration)
  if (largest === undefined && smallest === undefined) return natural
  const from = largest ?? Math.min(largestIn(natural), smallest as number)
  const range = between(from, smallest ?? Math.max(smallestIn(natural), from))
  const wantsWeeks = has(natural, WEEKS) || largest === WEEKS || smallest === WEEKS
  return wantsWeeks ? range : range & ~only(WEEKS)
}

function shownUnits({ counts, units }: Amounts, { zeros, smallest, largest = SECONDS }: Plan): UnitSet {
  const nonZero = nonZeroUnits(counts)
  if (!nonZero) return only(smallest ?? Math.max(largest, SECONDS))
  if (zeros === 'omit') return nonZero
  return units & between(largestIn(nonZero), zeros === 'inner' ? smallestIn(nonZero) : NANOSECONDS)
}

/** All the arithmetic of `humanize`. The result's `units` are exactly those to print. */
export function measure(duration: Duration, plan: Plan): Amounts {
  const printsAsGiven = isAsGiven(duration) && !plan.balances && !hasMixedSigns(duration.fields)
  const amounts = printsAsGiven
    ? roundFields(duration.fields, plan)
    : balance(duration, allowedUnits(duration, plan), plan)
  amounts.units = shownUnits(amounts, plan)
  return amounts
}
