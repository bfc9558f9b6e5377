import type { Amounts } from './amounts'
import type { Fields } from './read-duration'
import { toCount } from './rounding'
import { WHOLE } from './unit-lengths'
import { DAYS, HOURS, MINUTES, MONTHS, SECONDS, WEEKS, YEARS } from './units'

const ISO_DURATION = /^([-+−]?)P(?!$)(#Y)?(#M)?(#W)?(#D)?(?:T(?!$)(#H)?(#M)?(#S)?)?$/
// Signs on single fields are ISO 8601-2, and what Java, Postgres and Luxon write.
const ISO_NUMBER = '-?\\d+(?:[.,]\\d+)?'
const ISO_PATTERN = /* @__PURE__ */ new RegExp(ISO_DURATION.source.replace(/#/g, ISO_NUMBER), 'i')

export function readIsoDuration(text: string): Fields | undefined {
  const match = ISO_PATTERN.exec(text)
  if (!match) return undefined
  const sign = match[1] && match[1] !== '+' ? -1 : 1
  return match.slice(2).map((field) => (field ? sign * parseFloat(field.replace(',', '.')) : undefined))
}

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
