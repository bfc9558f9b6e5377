import { warn } from './warn'

export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null

/** As seconds these span 1973 to 2286; as milliseconds, four months of 1970. */
const FIRST_LIKELY_SECONDS = 1e8
const LAST_LIKELY_SECONDS = 1e10

/** What tells a `Date`, and the dates of Moment, Day.js, Luxon, Temporal and Firestore. */
const MARKS_OF_MOMENTS = ['getTime', 'toDate', 'toJSDate', 'epochMilliseconds', 'toZonedDateTime']

export const isMoment = (value: unknown): boolean =>
  isObject(value)
    ? MARKS_OF_MOMENTS.some((mark) => mark in value)
    : typeof value === 'number' && value >= FIRST_LIKELY_SECONDS

/** Warns of Unix seconds, unless the moment that they are held against shows that 1970 is meant. */
export function checkEpoch(receiver: string, moment: unknown, other?: unknown): void {
  if (typeof moment !== 'number' || !(moment >= FIRST_LIKELY_SECONDS && moment < LAST_LIKELY_SECONDS)) return
  if (typeof other === 'number' && other < FIRST_LIKELY_SECONDS) return
  warn(
    `${receiver} got a number that looks like Unix seconds, but reads it as milliseconds, which is a date in 1970`,
    `multiply it by 1000, or pass { epochSeconds: ${moment} }`,
  )
}
