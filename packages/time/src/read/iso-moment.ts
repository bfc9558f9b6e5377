import { timeOfDay } from '../calendar/gregorian'
import { instantAt, readOffset, type Zone } from '../calendar/offsets'
import { DAY_MS } from '../units'
import type { Moment } from '../values'

const ISO =
  /^(\d{4}|[-+]\d{6})(-?)(\d\d)\2(\d\d)(?:[T ](\d\d)(?::?(\d\d)(?::?(\d\d)(?:[.,](\d{1,9})\d*)?)?)?(Z|[-+][\d:]+)?)?$/i

/**
 * Reads an ISO 8601 date, or date and time, which is on the clocks of `zone` unless it has an offset.
 * Nothing for other text; an `epochMs` of NaN for a date, time or offset that does not exist.
 */
export function readIsoMoment(text: string, zone: Zone): Moment | undefined {
  const match = ISO.exec(text)
  if (!match) return undefined
  const [, year, , month, date, hour, minute = 0, second = 0, fraction = '', offset] = match
  const nanos = +fraction.padEnd(9, '0')
  // A leap second counts as the second before it, as in Temporal.
  const time = timeOfDay(+(hour ?? 0), +minute, Math.min(+second, 59)) + Math.floor(nanos / 1e6)
  const midnight = new Date(0)
  const wall = midnight.setUTCFullYear(+year, +month - 1, +date) + time
  // A date that does not exist runs over into another month.
  const exists = midnight.getUTCMonth() === +month - 1 && +minute < 60 && +second <= 60 && time <= DAY_MS
  const epochMs = !exists ? NaN : offset ? wall - (readOffset(offset) ?? NaN) : instantAt(wall, zone)
  return { epochMs, nanos: nanos % 1e6, day: hour ? undefined : wall / DAY_MS }
}
