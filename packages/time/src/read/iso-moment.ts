import { dayOf, isRealDate, timeOfDay } from '../calendar/gregorian'
import { instantAt, readOffset, type Zone } from '../calendar/zone'
import { DAY_MS } from '../units'
import type { Moment } from '../values'

const ISO =
  /^(\d{4}|[-+]\d{6})(-?)(\d\d)\2(\d\d)(?:[T ](\d\d)(?::?(\d\d)(?::?(\d\d)(?:[.,](\d+))?)?)?(Z|[-+][\d:]+)?)?$/i

/**
 * Reads an ISO 8601 date, or date and time, which is on the clocks of `zone` unless it has an offset.
 * Nothing for other text; an `epochMs` of NaN for a date, time or offset that does not exist.
 */
export function readIsoMoment(text: string, zone: Zone): Moment | undefined {
  const match = ISO.exec(text)
  if (!match) return undefined
  const [, year, , month, date, hour, minute = 0, second = 0, fraction = '', offset] = match
  const nanos = +fraction.padEnd(9, '0').slice(0, 9)
  // A leap second counts as the second before it, as in Temporal.
  const time = timeOfDay(+(hour ?? 0), +minute, Math.min(+second, 59)) + Math.floor(nanos / 1e6)
  const exists = isRealDate(+year, +month, +date) && +minute < 60 && +second <= 60 && time <= DAY_MS
  const day = dayOf(+year, +month, +date)
  const wall = day * DAY_MS + time
  const epochMs = offset ? wall - (readOffset(offset) ?? NaN) : instantAt(wall, zone)
  return { epochMs: exists ? epochMs : NaN, nanos: nanos % 1e6, day: hour ? undefined : day }
}
