import type { CallSettings, Context, RoundingMode } from '@timewords/core'
import { createBalancer } from '@timewords/time/arithmetic/balancer'
import { smallestIn, type UnitSet } from '@timewords/time/arithmetic/unit-set'
import { measureValue } from '@timewords/time/read/bad-value'
import { type ClockFields, toClockFields } from './fields'

/** Measures values in `units`, with exactly `fractionDigits` decimals of the smallest. */
export function compileMeasure(
  units: UnitSet,
  fractionDigits: number,
  roundingMode: RoundingMode = 'halfExpand',
) {
  const balance = createBalancer(units, { roundingMode, fractionDigits })
  const last = smallestIn(units)
  return (context: Context, value: unknown, settings: CallSettings): ClockFields =>
    toClockFields(measureValue(context, value, settings, balance), last, fractionDigits)
}
