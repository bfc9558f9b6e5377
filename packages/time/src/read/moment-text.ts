import { dayOf, isRealDate, timeOfDay, weekdayOf } from '../calendar/gregorian'
import { findZone, instantAt, readOffset, WEEKDAY_ABBREVIATIONS, type Zone } from '../calendar/zone'
import { DAY_MS, HOUR_MS } from '../units'
import type { Moment } from '../values'

const ISO_OR_SQL =
  /^(\d{4}|[-+]\d{6})(-?)(\d\d)\2(\d\d)(?:[T ](\d\d)(?::?(\d\d)(?::?(\d\d)(?:[.,](\d{1,9})\d*)?)?)? ?(Z|UTC|GMT|[-+−][\d:]+)?(?: [A-Z]{3,5})?)?(?:\[!?([^=\]]+)\])?(?:\[!?u-ca=[\w-]+\])?$/i
const RFC_2822 =
  /^(?:([a-z]{3}),? *)?(\d\d?) +([a-z]{3}) +(\d{4}) +(\d\d:\d\d(?::\d\d)?)(?: +([a-z]+|[-+]\d{4}))?(?: *\(.*\))?$/i
const MONTH_ABBREVIATIONS = 'jan feb mar apr may jun jul aug sep oct nov dec'
const MAX_LENGTH = 200

const pad = (value: number) => String(value).padStart(2, '0')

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

/** Reads ISO 8601, SQL or RFC 2822. The `epochMs` is NaN for a zone or offset that does not exist. */
export function readMomentText(text: string, zone: Zone): Moment | undefined {
  return text.length > MAX_LENGTH ? undefined : (readIso(text.trim(), zone) ?? readRfc2822(text.trim(), zone))
}

/** Where there is only text, digits are epoch milliseconds, unless they could be 2025, 202504 or 20250408. */
export const looksLikeDate = (digits: string): boolean => /^\d{4}(\d\d){0,2}$/.test(digits)
