import { DAYS, MILLISECONDS, MONTHS, SECONDS, UNIT_NAMES, unitNamed } from '../units'
import type { FieldDuration, Fields } from '../values'
import { readCount } from './count'
import { googleTypeOf, MESSAGE_KEYS } from './protobuf'

export type Bag = Record<string, unknown>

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

/** The keys of an object's fields, its getters among them. Nothing for an instance with no field at all. */
function keysOf(value: Bag): string[] | undefined {
  const prototype = Object.getPrototypeOf(value)
  if (!prototype || !Object.getPrototypeOf(prototype)) return Object.keys(value)
  const known = [...UNIT_NAMES, 'quarters', 'nanos']
    // Temporal's dates and times have singular getters, and are no durations.
    .flatMap((name) => (Symbol.toStringTag in value ? name : [name, name.slice(0, -1)]))
    .filter((name) => name in value)
  // node-postgres leaves out the fields that are zero, which can be all of them.
  if (!known.length) return value.toPostgres && !Object.keys(value).length ? [] : undefined
  // Luxon's own keys are its workings, and so is the `_hours` behind a getter `hours`.
  const own = value.isLuxonDuration ? [] : Object.keys(value)
  const unknown = own.filter((key) => !known.includes(key.replace(/^_/, '')))
  // A getter reports zero for a field that was never given.
  return [...known.filter((name) => value[name] !== 0 || own.includes(name)), ...unknown]
}

function readFields(value: Bag): FieldDuration | undefined {
  const keys = keysOf(value)
  const fields: Fields = []
  for (const key of keys ?? []) {
    if (MESSAGE_KEYS.includes(key)) continue
    const isQuarters = /^quarters?$/.test(key)
    // Protobuf's nanos are balanced as a fraction of a millisecond is.
    const unit = isQuarters ? MONTHS : key === 'nanos' ? MILLISECONDS : unitNamed(key)
    const size = isQuarters ? 3 : key === 'nanos' ? 1e-6 : 1
    // A misspelt key is refused, not dropped.
    if (unit < 0) return undefined
    if (value[key] != null) fields[unit] = (fields[unit] ?? 0) + readCount(value[key]) * size
  }
  return keys && { fields, asGiven: !('nanos' in value) }
}

/** Moment's getters give months that it guessed from days, hence its inner fields. */
function readMomentJs(value: Bag): FieldDuration {
  const duration = millisecondFields(value._isValid === false ? NaN : readCount(value._milliseconds))
  duration.fields[MONTHS] = readCount(value._months)
  duration.fields[DAYS] = readCount(value._days)
  return duration
}

interface DayjsDuration extends Bag {
  $d: Bag
  clone?(): DayjsDuration
}

/** Day.js splits a total into fields of its own lengths. A clone is made from the total, so it shows that split. */
function readDayjs(value: DayjsDuration): FieldDuration | undefined {
  const keys = Object.keys(value.$d)
  const split = value.clone?.().$d ?? {}
  const isTotal = Object.keys(split).every(
    (key, index) => keys[index] === key && value.$d[key] === split[key],
  )
  return isTotal || !keys.length ? millisecondFields(readCount(value.$ms)) : readFields(value.$d)
}

/** Reads fields, or a duration of another library. A count that is no number is NaN. */
export function readDurationObject(value: Bag): FieldDuration | undefined {
  // The timestamps of protobuf and Firestore have the fields of a duration.
  if (value.toDate || (googleTypeOf(value) ?? 'Duration') !== 'Duration') return undefined
  if ('_milliseconds' in value) return readMomentJs(value)
  return value.$d && value.asMilliseconds ? readDayjs(value as DayjsDuration) : readFields(value)
}
