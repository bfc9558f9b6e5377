import { invalid } from '@timewords/core/errors'
import { MAX_TEXT_LENGTH } from '@timewords/core/options'
import { zoneOf } from '../calendar/zone'
import { DAYS, MILLISECONDS, MONTHS, SECOND_MS, SECONDS, UNIT_MS, UNIT_NAMES, unitNamed } from '../units'
import type { Duration, FieldDuration, Fields } from '../values'
import { carriedZone } from './carried-zone'
import { readIsoDuration } from './iso-duration'
import { readMoment } from './moment'

const DECIMAL = /^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i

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

/** Fields that carry an amount of milliseconds. */
export function millisecondFields(milliseconds: number | bigint): FieldDuration {
  const fields: Fields = []
  if (typeof milliseconds === 'number') fields[MILLISECONDS] = milliseconds
  else {
    // Split, since each half fits a number exactly.
    fields[SECONDS] = Number(milliseconds / 1000n)
    fields[MILLISECONDS] = Number(milliseconds % 1000n)
  }
  return { fields, asGiven: false }
}

function readString(text: string): FieldDuration | undefined {
  if (DECIMAL.test(text)) return millisecondFields(/[.e]/i.test(text) ? Number(text) : BigInt(text))
  const fields = readIsoDuration(text)
  return fields && { fields, asGiven: true }
}

type Bag = Record<string, unknown>

function readFields(value: Bag): FieldDuration | undefined {
  const prototype = Object.getPrototypeOf(value)
  const isPlain = !prototype || !Object.getPrototypeOf(prototype)
  // Temporal and Luxon keep their fields behind getters, and report zero for those never given.
  const keys = isPlain ? Object.keys(value) : [...UNIT_NAMES, 'quarters'].filter((key) => key in value)
  const fields: Fields = []
  for (const key of keys) {
    const isQuarters = /^quarters?$/.test(key)
    const unit = isQuarters ? MONTHS : unitNamed(key)
    const count = value[key]
    // A misspelt key is refused, not dropped.
    if (unit < 0) return undefined
    if (count == null || (count === 0 && !isPlain)) continue
    if (typeof count === 'object' || !DECIMAL.test(String(count))) return undefined
    fields[unit] = (fields[unit] ?? 0) + Number(count) * (isQuarters ? 3 : 1)
  }
  return isPlain || keys.length > 0 ? { fields, asGiven: true } : undefined
}

// Moment and Day.js have getters only for a total or for months that they guessed from days, hence their inner fields.
function readMomentJs(value: Bag): FieldDuration {
  const duration = millisecondFields(value._isValid === false ? NaN : Number(value._milliseconds))
  duration.fields[MONTHS] = Number(value._months)
  duration.fields[DAYS] = Number(value._days)
  return duration
}

function readDayjs(given: Bag, total: number): FieldDuration | undefined {
  const cameFromTotal = 'years' in given && 'milliseconds' in given && !('weeks' in given)
  const isWholeMonths = UNIT_NAMES.slice(DAYS).every((unit) => !given[unit])
  return cameFromTotal && !isWholeMonths ? millisecondFields(total) : readFields(given)
}

function readObject(value: Bag): FieldDuration | undefined {
  if ('_milliseconds' in value) return readMomentJs(value)
  return value.$d && value.asMilliseconds ? readDayjs(value.$d as Bag, Number(value.$ms)) : readFields(value)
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
    duration = readObject(value as Bag)
  }
  if (duration && isInRange(duration.fields)) return duration
  const forms = 'milliseconds, fields such as { hours: 2 }, ISO 8601 or { start, end }'
  throw invalid('duration', value, duration ? 'a finite length under 2^53 seconds' : forms)
}

/** `{ hours: 1, minutes: -30 }` has no sign that could stand once, in front. */
export const hasMixedSigns = (fields: Fields): boolean =>
  fields.some((count = 0) => count < 0) && fields.some((count = 0) => count > 0)

export const isAsGiven = (duration: Duration): duration is FieldDuration & { asGiven: true } =>
  typeof duration === 'object' && 'fields' in duration && duration.asGiven
