import { MAX_TEXT_LENGTH } from '@timewords/core/limits'

const DECIMAL = /^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i

export const isDecimal = (text: string): boolean => text.length <= MAX_TEXT_LENGTH && DECIMAL.test(text)

/** The count in a field: a number, a bigint, decimal text or protobuf's Long. NaN for anything else. */
export function readCount(value: unknown): number {
  const count = (value as { toNumber?(): number } | null | undefined)?.toNumber?.() ?? value
  const isCount =
    typeof count === 'string' ? isDecimal(count) : typeof count === 'number' || typeof count === 'bigint'
  return isCount ? Number(count) : NaN
}
