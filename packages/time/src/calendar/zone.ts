import { createCache, remember } from '@timewords/cache'
import { rejectOption } from '@timewords/core/errors'
import { DAY_MS, MINUTE_MS, SECOND_MS } from '../units'
import { dayAt, timeOfDay, type WallTime, weekdayOf } from './gregorian'

/** A time zone: how many milliseconds its clocks are ahead of UTC at an instant. */
export type Zone = (epochMs: number) => number

/** The furthest that a `Date` goes from 1970. */
export const MAX_EPOCH_MS = 8.64e15

/** Arithmetic may look past the range of `Date`, which `Date` and Intl refuse. */
export const withinDateRange = (epochMs: number): number =>
  Math.max(-MAX_EPOCH_MS, Math.min(epochMs, MAX_EPOCH_MS))

export const UTC: Zone = () => 0

/** Liberia dropped the last offset with seconds in January 1972. */
const WHOLE_MINUTES_SINCE = 6.4e10

/** Not cached: a device changes its zone when it travels. */
const hostZone: Zone = (epochMs) => {
  const date = new Date(withinDateRange(epochMs))
  if (epochMs > WHOLE_MINUTES_SINCE) return 0 - date.getTimezoneOffset() * MINUTE_MS
  return offsetFrom(+date, date.getDay(), date.getHours(), date.getMinutes(), date.getSeconds())
}

/** The weekday stands in for the date, which spares reading eras and the Julian calendar of some engines. */
function offsetFrom(epochMs: number, weekday: number, hour: number, minute: number, second: number) {
  const day = dayAt(epochMs)
  const daysAhead = ((weekday - weekdayOf(day) + 8) % 7) - 1
  return (
    (day + daysAhead) * DAY_MS + timeOfDay(hour, minute, second) - Math.floor(epochMs / SECOND_MS) * SECOND_MS
  )
}

/** Reads `Z`, `UTC`, `+05`, `+0530`, `-05:30:15` or `UTC+05:30`. */
export function readOffset(text: string): number | undefined {
  const match = /^(?:Z|UTC?|GMT|(?:UTC|GMT)?([-+−])([01]\d|2[0-3])(?::?([0-5]\d)(?::?([0-5]\d))?)?)$/i.exec(
    text,
  )
  if (!match) return undefined
  const [, sign = '+', hours = 0, minutes = 0, seconds = 0] = match
  const size = timeOfDay(+hours, +minutes, +seconds)
  return sign === '+' ? size : 0 - size
}

/** Writes an offset as `+05:30`, or `+0530` with no separator. Seconds, which only old local times have, are dropped. */
export function offsetText(offset: number, separator: string): string {
  const minutes = Math.floor(Math.abs(offset) / MINUTE_MS)
  const fields = [Math.floor(minutes / 60), minutes % 60].map((field) => String(field).padStart(2, '0'))
  return (offset < 0 ? '-' : '+') + fields.join(separator)
}

export const WEEKDAY_ABBREVIATIONS = ['sun', 'mon', 'tue', 'wed', 'thu', 'fri', 'sat']

/** No zone changes and changes back within this time, so equal offsets at both ends hold throughout. */
const STRETCH_MS = 4 * DAY_MS
const REMEMBERED_STRETCHES = 2048

function namedZone(timeZone: string): Zone {
  const clock = new Intl.DateTimeFormat('en-US', {
    timeZone,
    hour12: false,
    weekday: 'short',
    hour: 'numeric',
    minute: 'numeric',
    second: 'numeric',
  })
  const ask: Zone = (unclamped) => {
    const epochMs = withinDateRange(unclamped)
    const [weekday, hour, minute, second] = clock.format(epochMs).toLowerCase().split(/\W+/)
    // Some engines call midnight 24.
    return offsetFrom(epochMs, WEEKDAY_ABBREVIATIONS.indexOf(weekday), +hour % 24, +minute, +second)
  }
  const atStartOf = remember((stretch: number) => ask(stretch * STRETCH_MS), REMEMBERED_STRETCHES)
  return (epochMs) => {
    const stretch = Math.floor(epochMs / STRETCH_MS)
    const offset = atStartOf(stretch)
    return offset === atStartOf(stretch + 1) ? offset : ask(epochMs)
  }
}

const zones = /* @__PURE__ */ createCache<Zone>()

function makeZone(name: string): Zone {
  const offset = readOffset(name)
  return offset === undefined ? namedZone(name) : () => offset
}

/** The zone of a name or offset, if this engine knows it. */
export function findZone(name: string): Zone | undefined {
  try {
    return zones.get(name, makeZone)
  } catch {
    return undefined
  }
}

/** Checks the `timeZone` setting. */
export function zoneOf(name: string | undefined): Zone {
  if (name === undefined) return hostZone
  const zone = typeof name === 'string' && findZone(name)
  return zone || rejectOption('timeZone', name, 'UTC, an offset or, where there is Intl, an IANA name')
}

/** The instant of a wall time. Like Temporal, it takes the first of a repeated time and moves a skipped one later. */
export function instantAt(wall: WallTime, zone: Zone): number {
  const before = zone(wall - DAY_MS)
  if (zone(wall - before) === before) return wall - before
  const after = zone(wall + DAY_MS)
  return wall - (zone(wall - after) === after ? after : before)
}
