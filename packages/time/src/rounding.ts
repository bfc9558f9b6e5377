import type { RoundingMode } from '@timewords/core'
import { oneOf } from '@timewords/core/options'

const ROUNDING_MODES: readonly RoundingMode[] = ['halfExpand', 'trunc', 'floor', 'ceil', 'expand']

export const roundingOption = (mode: RoundingMode | undefined) => oneOf('roundingMode', mode, ROUNDING_MODES)

/** The one rounding rule: whether a magnitude that leaves `remainder` of a `step` goes up to the next step. */
export function roundsUp<Size extends number | bigint>(
  remainder: Size,
  step: Size,
  mode: RoundingMode,
  negative: boolean,
): boolean {
  if (!remainder) return false
  if (mode === 'halfExpand') return remainder >= step - remainder
  return mode === 'expand' || mode === (negative ? 'floor' : 'ceil')
}

/** Divides magnitudes exactly. `negative` is the sign of the value that `magnitude` came from. */
export function divide(magnitude: bigint, step: bigint, mode: RoundingMode, negative: boolean): bigint {
  return magnitude / step + (roundsUp(magnitude % step, step, mode, negative) ? 1n : 0n)
}

export const abs = (value: bigint): bigint => (value < 0n ? -value : value)

/** A double holds this many decimal digits faithfully; what follows them is noise. */
const FAITHFUL_DIGITS = 15

/** Multiplies without float noise: `0.1 + 0.2` hours and `1 / 3` of a day come out as people mean them. */
export function times(value: number, factor: bigint): bigint {
  const whole = Math.trunc(value)
  const product = BigInt(whole) * factor
  if (whole === value) return product
  const size = Number(factor)
  const noise = 10 ** Math.max(0, Math.ceil(Math.log10(Math.abs(value) * size)) - FAITHFUL_DIGITS)
  const fraction = BigInt(Math.round((Math.abs(value - whole) * size) / noise)) * BigInt(noise)
  return value < 0 ? product - fraction : product + fraction
}

/** How many of a unit: a whole number, or decimal text where a number would not be exact. */
export type Count = number | string

/** The count `scaled / 10^digits`. */
export function toCount(scaled: bigint, digits = 0): Count {
  const text = String(scaled).padStart(digits + 1, '0')
  const whole = text.slice(0, text.length - digits)
  const fraction = text.slice(whole.length).replace(/0+$/, '')
  if (fraction) return `${whole}.${fraction}`
  return Number.isSafeInteger(Number(whole)) ? Number(whole) : whole
}
