import type { RoundingMode } from '@timewords/core'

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
const MAX_FAITHFUL = 1e15

/** The size of a number's fraction, times `factor`, as a whole number without float noise. */
export function fractionTimes(value: number, factor: number): number {
  const size = Math.abs(value)
  const fraction = size - Math.floor(size)
  if (fraction === 0) return 0
  const product = size * factor
  const noise = product < MAX_FAITHFUL ? 1 : 10 ** (Math.ceil(Math.log10(product)) - FAITHFUL_DIGITS)
  return Math.round((fraction * factor) / noise) * noise
}

/** Multiplies so that `0.1 + 0.2` hours and `1 / 3` of a day come out as people mean them. */
export function times(value: number, factor: bigint): bigint {
  const fraction = BigInt(fractionTimes(value, Number(factor)))
  return BigInt(Math.trunc(value)) * factor + (value < 0 ? -fraction : fraction)
}

/** How many of a unit: a whole number, or decimal text where a number would not be exact. */
export type Count = number | string

/** The count `whole + decimals / 10^digits`, for decimals that are not zero. */
function withDecimals(whole: Count | bigint, decimals: number | bigint, digits: number): string {
  return `${whole}.${String(decimals).padStart(digits, '0').replace(/0+$/, '')}`
}

/** The count `scaled / 10^digits`. */
export function toCount(scaled: bigint, digits = 0): Count {
  const scale = BigInt(10 ** digits)
  const whole = scaled / scale
  if (scaled % scale) return withDecimals(whole, scaled % scale, digits)
  return whole <= Number.MAX_SAFE_INTEGER ? Number(whole) : String(whole)
}
