import type { CallSettings } from '@timewords/core'
import { invalid, rejectOption } from '@timewords/core/errors'
import { type Day, dayAt, type WallTime } from '../calendar/gregorian'
import { MAX_EPOCH_MS, type Zone } from '../calendar/zone'
import { DAY_MS } from '../units'
import type { Moment } from '../values'
import { readMomentText } from './moment-text'

interface ForeignMoment {
  epochNanoseconds?: bigint
  epochMilliseconds?: number
  calendarId?: string
  getTime?(): number
  toDate?(): Date
  toJSDate?(): Date
  year?: number
  day?: number
}

function readObject(value: ForeignMoment, zone: Zone): Moment | undefined {
  const { epochMilliseconds: epochMs, epochNanoseconds } = value
  if (typeof epochMs === 'number') {
    const nanos = epochNanoseconds ? Number(epochNanoseconds - BigInt(epochMs) * 1_000_000n) : 0
    return { epochMs, nanos, day: undefined }
  }
  // Not `valueOf`, which is not milliseconds everywhere: Firestore's gives seconds since the year 1.
  const toDate = value.toDate ?? value.toJSDate
  const date: ForeignMoment | undefined = typeof toDate === 'function' ? toDate.call(value) : value
  if (typeof date?.getTime === 'function') return { epochMs: date.getTime(), nanos: 0, day: undefined }
  // Temporal's plain dates and date-times print themselves in ISO 8601, whatever their calendar.
  return value.calendarId && value.year !== undefined && value.day
    ? readMomentText(String(value), zone)
    : undefined
}

export function tryReadMoment(value: unknown, zone: Zone): Moment | undefined {
  let moment: Moment | undefined
  if (typeof value === 'number') moment = { epochMs: Math.floor(value), nanos: 0, day: undefined }
  else if (typeof value === 'object') moment = value ? readObject(value, zone) : undefined
  else if (typeof value === 'string') moment = readMomentText(value, zone)
  return moment && Math.abs(moment.epochMs) <= MAX_EPOCH_MS ? moment : undefined
}

const EXPECTED = 'a valid Date, epoch milliseconds, or a real date in ISO 8601, SQL or RFC 2822 form'

/** The one reader of moments. It never calls `Date.parse`, whose guesses differ between engines. */
export function readMoment(value: unknown, zone: Zone): Moment {
  const moment = tryReadMoment(value, zone)
  if (moment) return moment
  throw invalid('date', value, EXPECTED)
}

/** Checks the `now` setting. The clock is read only when there is none. */
export function readNow(now: CallSettings['now'], zone: Zone): Moment {
  const value = now === undefined ? Date.now() : typeof now === 'function' ? now() : now
  return tryReadMoment(value, zone) ?? rejectOption('now', value, EXPECTED)
}

export function wallTimeOf(moment: Moment, zone: Zone): WallTime {
  return moment.day === undefined ? moment.epochMs + zone(moment.epochMs) : moment.day * DAY_MS
}

export const calendarDayOf = (moment: Moment, zone: Zone): Day => dayAt(wallTimeOf(moment, zone))
