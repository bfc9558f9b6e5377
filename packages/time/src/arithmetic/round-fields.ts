import { DAYS, MONTHS, WEEKS, YEARS } from '../units'
import type { Fields } from '../values'
import type { Amounts, Rules } from './amounts'
import { type Count, divide, times, toCount } from './rounding'
import type { Lengths } from './unit-lengths'
import { between, largestIn, nonZeroUnits, smallestIn, union, without } from './unit-set'

export const DEFAULT_FRACTION_DIGITS = 2

/** Fields are held in billionths, the finest that `fractionDigits` can ask for. */
const PRECISION = 9
const ONE = 1_000_000_000n

/** Rounds fields of one sign where they stand. A field carries only if rounding is what filled it. */
export function roundFields(
  fields: Fields,
  { roundingMode, fractionDigits }: Rules,
  lengths: Lengths,
): Amounts {
  const negative = fields.some((count = 0) => count < 0)
  const last = smallestIn(nonZeroUnits(fields))
  const counts: Count[] = []
  let carry = 0n
  for (let unit = fields.length - 1; unit >= YEARS; unit--) {
    const size = Math.abs(fields[unit] ?? 0)
    counts[unit] = size
    if (!carry && Number.isSafeInteger(size)) continue

    const given = times(size, ONE)
    const step = BigInt(10 ** (PRECISION - (unit === last ? fractionDigits : DEFAULT_FRACTION_DIGITS)))
    const rounded = divide(given, step, roundingMode, negative) * step + carry
    const hasLarger = unit > DAYS || (unit === DAYS && fields[WEEKS])
    const full = unit === MONTHS ? 12n * ONE : hasLarger ? (lengths[unit - 1] * ONE) / lengths[unit] : 0n
    carry = given < full && rounded >= full ? ONE : 0n
    counts[unit] = toCount(carry ? rounded - full : rounded, PRECISION)
  }

  const nonZero = nonZeroUnits(counts)
  const named = union(nonZero, nonZeroUnits(fields.map((count) => Number(count !== undefined))))
  const units = union(without(between(largestIn(named), smallestIn(named)), WEEKS), named)
  return { negative: negative && nonZero !== 0, counts, nonZero, units }
}
