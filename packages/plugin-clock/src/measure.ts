import type { CallSettings, Context, RoundingMode } from '@timewords/core'
import { createBalancer } from '@timewords/time/arithmetic/balancer'
import type { Count } from '@timewords/time/arithmetic/rounding'
import { smallestIn, type UnitSet } from '@timewords/time/arithmetic/unit-set'
import { measureValue } from '@timewords/time/read/bad-value'

/** Whole counts of the units, and the decimals of the smallest as a whole number. */
export interface ClockFields {
  negative: boolean
  counts: Count[]
  decimals: number
}

/** Measures values in `units`, with exactly `fractionDigits` decimals of the smallest. */
export function compileMeasure(
  units: UnitSet,
  fractionDigits: number,
  roundingMode: RoundingMode = 'halfExpand',
) {
  const balance = createBalancer(units, { roundingMode, fractionDigits })
  const last = smallestIn(units)
  return (context: Context, value: unknown, settings: CallSettings): ClockFields => {
    const { negative, counts } = measureValue(context, value, settings, balance)
    if (fractionDigits === 0) return { negative, counts, decimals: 0 }
    const [whole, decimals = ''] = String(counts[last]).split('.')
    counts[last] = whole === '0' ? 0 : whole
    return { negative, counts, decimals: Number(decimals.padEnd(fractionDigits, '0')) }
  }
}
