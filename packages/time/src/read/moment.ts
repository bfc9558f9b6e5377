import type { CallSettings } from '@timewords/core'
import { invalid, rejectOption } from '@timewords/core/errors'
import { MAX_EPOCH_MS, type Zone } from '../calendar/zone'
import { SECOND_MS, SECONDS, UNIT_NAMES } from '../units'
import { type Moment, momentAt } from '../values'
import { readCount } from './count'
import { readMomentText } from './moment-text'
import { googleTypeOf } from './protobuf'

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
  const type = googleTypeOf(value)
  if (type && type !== 'Timestamp') return undefined
  const fraction = value.nanos ?? value.nanoseconds ?? value._nanoseconds
  const seconds = readCount(value.epochSeconds ?? value.seconds ?? value._seconds)
  // Protobuf leaves out a field that is zero, so seconds may come alone.
  const isLone = !type && 'seconds' in value && fraction == null
  if (UNIT_NAMES.slice(0, SECONDS).some((name) => name in value) || (isLone && seconds < LEAST_LONE_SECONDS))
    return undefined
  // A double of this size holds microseconds, and noise after them.
  const nanos = Math.round((seconds % 1) * 1e6) * 1000 + Math.trunc(readCount(fraction ?? 0))
  const milliseconds = Math.floor(nanos / 1e6)
  return momentAt(Math.trunc(seconds) * SECOND_MS + milliseconds, nanos - milliseconds * 1e6)
}

function readObject(value: ForeignMoment, zone: Zone): Moment | undefined {
  const { epochMilliseconds: epochMs, epochNanoseconds } = value
  if (typeof epochMs === 'number')
    return momentAt(epochMs, epochNanoseconds ? Number(epochNanoseconds - BigInt(epochMs) * 1_000_000n) : 0)
  // MongoDB's Extended JSON.
  const { $date } = value
  if ($date !== undefined)
    return typeof $date === 'string' ? readMomentText($date, zone) : momentAt(readCount($date))
  // The plain dates and date-times of Temporal and @internationalized/date print themselves in ISO 8601, whatever
  // their calendar. The latter's `toDate` would need a zone.
  const hasCalendar = value.calendarId ?? (value.calendar && value.toDate)
  if (hasCalendar && typeof value.year === 'number' && value.day && !value.timeZone)
    return readMomentText(String(value), zone)
  // Not `valueOf`, which is not milliseconds everywhere: Firestore's gives seconds since the year 1.
  const toDate = value.toDate ?? value.toJSDate
  const date: Pick<ForeignMoment, 'getTime'> | undefined =
    typeof toDate === 'function' ? toDate.call(value) : value
  return typeof date?.getTime === 'function' ? momentAt(date.getTime()) : readTimestamp(value)
}

export function tryReadMoment(value: unknown, zone: Zone): Moment | undefined {
  let moment: Moment | undefined
  if (typeof value === 'number') moment = momentAt(value)
  else if (typeof value === 'string') moment = readMomentText(value, zone)
  else if (value && typeof value === 'object') moment = readObject(value as ForeignMoment, zone)
  else if (typeof value === 'bigint') moment = momentAt(Number(value))
  return moment && Math.abs(moment.epochMs) <= MAX_EPOCH_MS ? moment : undefined
}

const EXPECTED =
  'a valid Date, milliseconds, { epochSeconds } or ISO 8601, or parseDate if the day or month is first'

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
