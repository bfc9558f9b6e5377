import { invalid } from '@timewords/core/errors'
import { MAX_TEXT_LENGTH } from '@timewords/core/limits'
import { zoneOf } from '../calendar/zone'
import { DAYS, SECOND_MS, UNIT_MS } from '../units'
import type { Duration, FieldDuration, Fields } from '../values'
import { carriedZone } from './carried-zone'
import { isDecimal } from './count'
import { type Bag, millisecondFields, readDurationObject } from './duration-object'
import { readIsoDuration } from './iso-duration'
import { readMoment } from './moment'

/** Temporal's limits: under 2^32 years, months and weeks, and under 2^53 seconds in the rest. */
export function isInRange(fields: Fields): boolean {
  let milliseconds = 0
  for (let unit = 0; unit < fields.length; unit++) {
    const size = Math.abs(fields[unit] ?? 0)
    if (unit >= DAYS) milliseconds += size * UNIT_MS[unit]
    else if (!(size < 2 ** 32)) return false
  }
  return milliseconds / SECOND_MS < 2 ** 53
}

/** A Duration in protobuf's JSON: `3.500s`. */
const PROTOBUF_JSON = /^(-?)(\d+)(?:\.(\d{1,9}))?s$/

function readString(text: string): FieldDuration | undefined {
  if (isDecimal(text)) return millisecondFields(/[.e]/i.test(text) ? Number(text) : BigInt(text))
  const [, sign, seconds, decimals = ''] = PROTOBUF_JSON.exec(text) ?? []
  if (seconds) return readDurationObject({ seconds: sign + seconds, nanos: sign + decimals.padEnd(9, '0') })
  const fields = readIsoDuration(text)
  return fields && { fields, asGiven: true }
}

/** The one reader of durations. */
export function readDuration(value: unknown, timeZone: string | undefined): Duration {
  if (typeof value === 'number' && Math.abs(value) <= Number.MAX_SAFE_INTEGER) return value
  let duration: FieldDuration | undefined
  if (typeof value === 'number' || typeof value === 'bigint') duration = millisecondFields(value)
  else if (typeof value === 'string')
    duration = value.length > MAX_TEXT_LENGTH ? undefined : readString(value.trim())
  else if (value && typeof value === 'object') {
    if ('start' in value && 'end' in value) {
      const zone = zoneOf(timeZone ?? carriedZone(value.start) ?? carriedZone(value.end))
      return { start: readMoment(value.start, zone), end: readMoment(value.end, zone), zone }
    }
    duration = readDurationObject(value as Bag)
  }
  if (duration && isInRange(duration.fields)) return duration
  const forms = 'milliseconds, fields such as { hours: 2 }, ISO 8601 or { start, end }'
  throw invalid('duration', value, duration ? 'finite numbers, under 2^53 seconds in total' : forms)
}

/** `{ hours: 1, minutes: -30 }` has no sign that could stand once, in front. */
export const hasMixedSigns = (fields: Fields): boolean =>
  fields.some((count = 0) => count < 0) && fields.some((count = 0) => count > 0)

export const isAsGiven = (duration: Duration): duration is FieldDuration & { asGiven: true } =>
  typeof duration === 'object' && 'fields' in duration && duration.asGiven
