import { DAYS, HOURS, MINUTES, MONTHS, SECONDS, WEEKS, YEARS } from '../units'
import type { Amounts } from './amounts'
import { toCount } from './rounding'
import { WHOLE } from './unit-lengths'

/** Writes whole counts as ISO 8601, which has nothing below the second but decimals. */
export function writeIso({ negative, counts }: Amounts): string {
  const field = (count: number | string | undefined, letter: string) => (count ? count + letter : '')
  const nanoseconds = counts.reduce(
    (sum: bigint, count, unit) => (unit < SECONDS ? sum : sum + BigInt(count) * WHOLE[unit]),
    0n,
  )
  const date =
    field(counts[YEARS], 'Y') +
    field(counts[MONTHS], 'M') +
    field(counts[WEEKS], 'W') +
    field(counts[DAYS], 'D')
  const time = field(counts[HOURS], 'H') + field(counts[MINUTES], 'M') + field(toCount(nanoseconds, 9), 'S')
  return date || time ? `${negative ? '-' : ''}P${date}${time && `T${time}`}` : 'PT0S'
}
