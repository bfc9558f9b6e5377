import type { Amounts } from '@timewords/time/arithmetic/amounts'
import type { Count } from '@timewords/time/arithmetic/rounding'
import type { Unit } from '@timewords/time/units'

/** Whole counts of the units, and the decimals of the last as a whole number. */
export interface ClockFields {
  negative: boolean
  counts: Count[]
  decimals: number
}

/** Takes the decimals off the `last` unit, as exactly `fractionDigits` digits. */
export function toClockFields(
  { negative, counts }: Amounts,
  last: Unit,
  fractionDigits: number,
): ClockFields {
  if (fractionDigits === 0) return { negative, counts, decimals: 0 }
  const [whole, decimals = ''] = String(counts[last]).split('.')
  counts[last] = whole === '0' ? 0 : whole
  return { negative, counts, decimals: Number(decimals.padEnd(fractionDigits, '0')) }
}
