import { createCache, memoize } from '@timewords/cache'
import { rejectOption } from '@timewords/core/errors'
import { MAX_TEXT_LENGTH } from '@timewords/core/limits'
import { DAY_MS, MINUTE_MS, SECOND_MS } from '../units'
import { timeOfDay } from './gregorian'
import { hostOffset, readOffset, withinDateRange, type Zone } from './offsets'

export { instantAt, MAX_EPOCH_MS, readOffset, withinDateRange, type Zone } from './offsets'

export const UTC: Zone = () => 0

/** Liberia dropped the last offset with seconds in January 1972. */
const WHOLE_MINUTES_SINCE = 6.4e10

const WEEK_MS = 7 * DAY_MS

/** The weekday stands in for the date, which spares reading eras and the Julian calendar of some engines. */
function offsetFrom(epochMs: number, weekday: number, hour: number, minute: number, second: number) {
  // Day 0 was a Thursday.
  const ahead =
    timeOfDay((weekday - 4) * 24 + hour, minute, second) - Math.floor(epochMs / SECOND_MS) * SECOND_MS
  return ahead - Math.round(ahead / WEEK_MS) * WEEK_MS
}

const hostZone: Zone = (unclamped) => {
  const epochMs = withinDateRange(unclamped)
  if (epochMs > WHOLE_MINUTES_SINCE) return hostOffset(epochMs)
  const date = new Date(epochMs)
  return offsetFrom(epochMs, date.getDay(), date.getHours(), date.getMinutes(), date.getSeconds())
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
const CACHED_STRETCHES = 2048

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
  const atStartOf = memoize((stretch: number) => ask(stretch * STRETCH_MS), CACHED_STRETCHES)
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
    return name.length > MAX_TEXT_LENGTH ? undefined : zones.get(name, makeZone)
  } catch {
    return undefined
  }
}

/** Checks the `timeZone` setting. */
export function zoneOf(name: string | undefined): Zone {
  if (name === undefined) return hostZone
  const zone = typeof name === 'string' && findZone(name)
  return zone || rejectOption('timeZone', name, 'UTC, an offset, or an IANA name that Intl supports')
}
