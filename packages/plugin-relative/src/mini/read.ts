import { memoize } from '@timewords/cache'
import { requirePlugin, show } from '@timewords/core/errors'
import { mayBeReadable, type RequireFull } from '@timewords/core/mini'
import { hostOffset, MAX_EPOCH_MS, plainZone, type Zone } from '@timewords/time/calendar/offsets'
import { readIsoMoment } from '@timewords/time/read/iso-moment'
import type { Moment } from '@timewords/time/values'

export const requireFull: RequireFull = (name, value) =>
  requirePlugin(`${name} ${show(value)}`, 'the full timewords/relative')

export const zoneOf = /* @__PURE__ */ memoize((name: string | undefined): Zone => {
  try {
    return name === undefined ? hostOffset : plainZone(name)
  } catch {
    return requireFull('timeZone', name)
  }
})

/** Nothing for a bad moment. It throws for a form that the full plugin might read. */
export function readMoment(value: unknown, zone: Zone): Moment | undefined {
  const epochMs =
    typeof (value as Date | undefined)?.getTime === 'function' ? (value as Date).getTime() : value
  const moment =
    typeof epochMs === 'number'
      ? ({ epochMs: Math.floor(epochMs) } as Moment)
      : typeof value === 'string' && readIsoMoment(value, zone)
  if (!moment && mayBeReadable(value)) requireFull('date', value)
  return moment && Math.abs(moment.epochMs) <= MAX_EPOCH_MS ? moment : undefined
}
