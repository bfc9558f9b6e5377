import { DAY_MS, MINUTE_MS } from '../units'
import { timeOfDay, type WallTime } from './gregorian'

/** A time zone: how many milliseconds its clocks are ahead of UTC at an instant. */
export type Zone = (epochMs: number) => number

/** The furthest that a `Date` goes from 1970. */
export const MAX_EPOCH_MS = 8.64e15

/** Arithmetic may look past the range of `Date`, which `Date` and Intl refuse. */
export const withinDateRange = (epochMs: number): number =>
  Math.max(-MAX_EPOCH_MS, Math.min(epochMs, MAX_EPOCH_MS))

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

/**
 * The zone of an offset or a name, in the least code: it asks Intl for the offset each time. It throws for a name that
 * the engine lacks, and on engines from before 2022, which `zoneOf` serves too.
 */
export function plainZone(timeZone: string): Zone {
  const fixed = readOffset(timeZone)
  if (fixed !== undefined) return () => fixed
  const { format } = new Intl.DateTimeFormat('en', { timeZone, timeZoneName: 'longOffset' })
  return (epochMs) => readOffset(format(withinDateRange(epochMs)).replace(/.*\s/, '')) as number
}

/** The instant of a wall time. Like Temporal, it takes the first of a repeated time and moves a skipped one later. */
export function instantAt(wall: WallTime, zone: Zone): number {
  const before = zone(wall - DAY_MS)
  if (zone(wall - before) === before) return wall - before
  const after = zone(wall + DAY_MS)
  return wall - (zone(wall - after) === after ? after : before)
}
