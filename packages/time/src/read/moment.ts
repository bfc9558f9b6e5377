import type { CallSettings } from '@timewords/core'
import { invalid, rejectOption } from '@timewords/core/errors'
import { type Day, dayAt, type WallTime } from '../calendar/gregorian'
import { MAX_EPOCH_MS, type Zone } from '../calendar/zone'
import { DAY_MS, SECOND_MS, SECONDS, UNIT_NAMES } from '../units'
import type { Moment } from '../values'
import { readCount } from './count'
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
  [field: string]: unknown
}

/** 2001. Fewer seconds, with nothing beside them, are more likely a duration than a timestamp. */
const LEAST_LONE_SECONDS = 1e9

/** `{ epochSeconds }`, and the timestamps of protobuf and Firestore as plain data. */
function readTimestamp(value: ForeignMoment): Moment | undefined {
  const fraction = value.nanos ?? value.nanoseconds ?? value._nanoseconds
  const seconds = readCount(value.epochSeconds ?? value.seconds ?? value._seconds)
  // Protobuf leaves out a field that is zero, so seconds may come alone.
  const isLone = 'seconds' in value && fraction == null
  if (UNIT_NAMES.slice(0, SECONDS).some((name) => name in value) || (isLone && seconds < LEAST_LONE_SECONDS))
    return undefined
  // A double of this size holds microseconds, and noise after them.
  const nanos = Math.round((seconds % 1) * 1e6) * 1000 + Math.trunc(readCount(fraction ?? 0))
  const milliseconds = Math.floor(nanos / 1e6)
  return {
    epochMs: Math.trunc(seconds) * SECOND_MS + milliseconds,
    nanos: nanos - milliseconds * 1e6,
    day: undefined,
  }
}

function readObject(value: ForeignMoment, zone: Zone): Moment | undefined {
  const { epochMilliseconds, epochNanoseconds } = value
  if (typeof epochMilliseconds === 'number') {
    const epochMs = Math.floor(epochMilliseconds)
    const nanos = epochNanoseconds ? Number(epochNanoseconds - BigInt(epochMs) * 1_000_000n) : 0
    return { epochMs, nanos, day: undefined }
  }
  // Not `valueOf`, which is not milliseconds everywhere: Firestore's gives seconds since the year 1.
  const toDate = value.toDate ?? value.toJSDate
  const date: Pick<ForeignMoment, 'getTime'> | undefined =
    typeof toDate === 'function' ? toDate.call(value) : value
  if (typeof date?.getTime === 'function') return { epochMs: date.getTime(), nanos: 0, day: undefined }
  // Temporal's plain dates and date-times print themselves in ISO 8601, whatever their calendar.
  return value.calendarId && value.year !== undefined && value.day
    ? readMomentText(String(value), zone)
    : readTimestamp(value)
}

export function tryReadMoment(value: unknown, zone: Zone): Moment | undefined {
  let moment: Moment | undefined
  if (typeof value === 'number') moment = { epochMs: Math.floor(value), nanos: 0, day: undefined }
  else if (typeof value === 'object') moment = value ? readObject(value as ForeignMoment, zone) : undefined
  else if (typeof value === 'string') moment = readMomentText(value, zone)
  return moment && Math.abs(moment.epochMs) <= MAX_EPOCH_MS ? moment : undefined
}

const EXPECTED =
  'a valid Date, milliseconds, { epochSeconds } or ISO 8601, or parseDate where the day or month is first'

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
