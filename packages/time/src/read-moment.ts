import type { CallSettings } from '@timewords/core'
import { invalid, rejectOption } from '@timewords/core/errors'
import { type Day, dayAt, dayOf, isRealDate, timeOfDay, type WallTime, weekdayOf } from './gregorian'
import { DAY_MS, HOUR_MS } from './units'
import { findZone, instantAt, MAX_EPOCH_MS, readOffset, WEEKDAY_ABBREVIATIONS, type Zone } from './zone'

export interface Moment {
  epochMs: number
  /** Nanoseconds past `epochMs`. */
  nanos: number
  /** Set for a date given alone, whose `epochMs` is the start of that day. */
  day: Day | undefined
}

const ISO_OR_SQL =
  /^(\d{4}|[-+]\d{6})(-?)(\d\d)\2(\d\d)(?:[T ](\d\d)(?::?(\d\d)(?::?(\d\d)(?:[.,](\d{1,9})\d*)?)?)? ?(Z|UTC|GMT|[-+−][\d:]+)?(?: [A-Z]{3,5})?)?(?:\[!?([^=\]]+)\])?(?:\[!?u-ca=[\w-]+\])?$/i
const RFC_2822 =
  /^(?:([a-z]{3}),? *)?(\d\d?) +([a-z]{3}) +(\d{4}) +(\d\d:\d\d(?::\d\d)?)(?: +([a-z]+|[-+]\d{4}))?(?: *\(.*\))?$/i
const MONTH_ABBREVIATIONS = 'jan feb mar apr may jun jul aug sep oct nov dec'
const MAX_LENGTH = 200

function readIso(text: string, zone: Zone): Moment | undefined {
  const match = ISO_OR_SQL.exec(text)
  if (!match) return undefined
  const [, year, , month, date, hour, minute = 0, second = 0, fraction = '', offsetText, zoneName] = match
  // An abbreviation such as CST names several zones, so it may only echo an offset.
  if (!offsetText && / [a-z]/i.test(text)) return undefined
  const nanos = +fraction.padEnd(9, '0')
  // A leap second counts as the second before it, as in Temporal.
  const time = timeOfDay(+(hour ?? 0), +minute, Math.min(+second, 59)) + Math.floor(nanos / 1e6)
  if (!isRealDate(+year, +month, +date) || +minute > 59 || +second > 60 || time > DAY_MS) return undefined

  const day = dayOf(+year, +month, +date)
  const wall = day * DAY_MS + time
  const wallZone = hour && zoneName ? findZone(zoneName) : zone
  const epochMs = offsetText
    ? wall - (readOffset(offsetText) ?? NaN)
    : wallZone
      ? instantAt(wall, wallZone)
      : NaN
  return { epochMs, nanos: nanos % 1e6, day: hour ? undefined : day }
}

function readRfc2822(text: string, zone: Zone): Moment | undefined {
  const match = RFC_2822.exec(text.toLowerCase())
  if (!match) return undefined
  const [, weekday, date, monthName, year, time, zoneName = ''] = match
  const month = MONTH_ABBREVIATIONS.indexOf(monthName) / 4 + 1
  if (weekday && weekday !== WEEKDAY_ABBREVIATIONS[weekdayOf(dayOf(+year, month, +date))]) return undefined
  // The RFC fixes the meaning of these North American abbreviations.
  const american = /^([ecmp])([sd])t$/.exec(zoneName)
  const offset = american || zoneName === 'ut' ? 'Z' : zoneName
  const moment = readIso(`${year}-${pad(month)}-${pad(+date)}T${time}${offset && ` ${offset}`}`, zone)
  if (moment && american)
    moment.epochMs += ('ecmp'.indexOf(american[1]) + (american[2] === 's' ? 5 : 4)) * HOUR_MS
  return moment
}

const pad = (value: number) => String(value).padStart(2, '0')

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
  return value.calendarId && value.year !== undefined && value.day ? readIso(String(value), zone) : undefined
}

export function tryReadMoment(value: unknown, zone: Zone): Moment | undefined {
  let moment: Moment | undefined
  if (typeof value === 'number') moment = { epochMs: Math.floor(value), nanos: 0, day: undefined }
  else if (typeof value === 'object') moment = value ? readObject(value, zone) : undefined
  else if (typeof value === 'string' && value.length <= MAX_LENGTH) {
    moment = readIso(value.trim(), zone) ?? readRfc2822(value.trim(), zone)
  }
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

/** Where there is only text, digits are epoch milliseconds, unless they could be 2025, 202504 or 20250408. */
export const looksLikeDate = (digits: string): boolean => /^\d{4}(\d\d){0,2}$/.test(digits)
