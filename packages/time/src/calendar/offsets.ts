import { DAY_MS, MINUTE_MS, SECOND_MS } from '../units'
import { timeOfDay, type WallTime } from './gregorian'

/** A time zone: how many milliseconds its clocks are ahead of UTC at an instant. */
export type Zone = (epochMs: number) => number

/** The furthest that a `Date` goes from 1970. */
export const MAX_EPOCH_MS = 8.64e15

const WEEK_MS = 7 * DAY_MS

/** To the minute. Not cached: a device changes its zone when it travels. */
export const hostOffset: Zone = (epochMs) => 0 - new Date(epochMs).getTimezoneOffset() * MINUTE_MS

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

/** The zone of an offset, or of a name, for which it asks Intl each time. It throws for a name that this engine lacks. */
export function zoneNamed(timeZone: string): Zone {
  const offset = readOffset(timeZone)
  if (offset !== undefined) return () => offset
  const clock = new Intl.DateTimeFormat('en-US', {
    timeZone,
    hour12: false,
    weekday: 'short',
    hour: 'numeric',
    minute: 'numeric',
    second: 'numeric',
  })
  return (epochMs) => {
    const [weekday, hour, minute, second] = clock.format(epochMs).split(/\W+/)
    // The weekday stands in for the date, which spares reading eras and the Julian calendar of some engines.
    // Day 0 was a Thursday, and some engines call midnight 24.
    const ahead =
      timeOfDay(('ThuFriSatSunMonTueWed'.indexOf(weekday) / 3) * 24 + (+hour % 24), +minute, +second) -
      Math.floor(epochMs / SECOND_MS) * SECOND_MS
    return ahead - Math.round(ahead / WEEK_MS) * WEEK_MS
  }
}

/** The instant of a wall time. Like Temporal, it takes the first of a repeated time and moves a skipped one later. */
export function instantAt(wall: WallTime, zone: Zone): number {
  const before = zone(wall - DAY_MS)
  if (zone(wall - before) === before) return wall - before
  const after = zone(wall + DAY_MS)
  return wall - (zone(wall - after) === after ? after : before)
}
