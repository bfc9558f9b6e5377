import { MAX_TEXT_LENGTH } from '@timewords/core/limits'

const DECIMAL = /^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i

export const isDecimal = (text: string): boolean => text.length <= MAX_TEXT_LENGTH && DECIMAL.test(text)

/** A 64-bit integer of protobuf or MongoDB. JSON keeps only its two halves, or in MongoDB's form its digits. */
interface Long {
  toNumber?: unknown
  low?: unknown
  high?: unknown
  unsigned?: unknown
  $numberLong?: unknown
}

function readLong(long: Long): unknown {
  const { toNumber, low, high } = long
  if (typeof toNumber === 'function') return toNumber.call(long)
  if (typeof low !== 'number' || typeof high !== 'number') return long.$numberLong
  return (long.unsigned ? high >>> 0 : high) * 2 ** 32 + (low >>> 0)
}

/** The count in a field: a number, a bigint, decimal text or a Long. NaN for anything else. */
export function readCount(value: unknown): number {
  const count = value && typeof value === 'object' ? readLong(value) : value
  const isCount =
    typeof count === 'string' ? isDecimal(count) : typeof count === 'number' || typeof count === 'bigint'
  return isCount ? Number(count) : NaN
}
