import type { Core, MomentInput } from '@timewords/core'
import { contextOf } from '@timewords/core/core'
import type { RelativeOptions } from '@timewords/plugin-relative'
import { MAX_EPOCH_MS, UTC, zoneOf } from '@timewords/time/calendar/zone'
import { tryReadMoment } from '@timewords/time/read/moment'
import { DAY_MS } from '@timewords/time/units'
import type { Moment } from '@timewords/time/values'
import { withPlugin } from './cores'

export const RELATIVE_OPTIONS = [
  'locale',
  'timeZone',
  'now',
  'unitLengths',
  'numeric',
  'unitDisplay',
  'largestUnit',
  'smallestUnit',
  'maxUnits',
  'roundingMode',
  'tense',
  'absoluteAfter',
  'absoluteFormat',
] as const satisfies (keyof RelativeOptions)[]

const zoneNameOf = (core: Core, timeZone: string | undefined) => timeZone ?? contextOf(core).settings.timeZone

/** Nothing for a bad moment. */
export function momentOf(core: Core, value: unknown, timeZone: string | undefined): Moment | undefined {
  return tryReadMoment(value, zoneOf(zoneNameOf(core, timeZone)))
}

/** A moment's date. It needs no clock, since every moment is long after the first that a `Date` can hold. */
export function dateText(core: Core, value: MomentInput, options: RelativeOptions): string {
  return withPlugin(core, 'relative').relative(value, {
    ...options,
    tense: undefined,
    absoluteAfter: 0,
    now: -MAX_EPOCH_MS,
  })
}

/** For `<time dateTime>`. A wall time in the host's zone stays one, so that server and browser write the same. */
export function machineMoment(core: Core, value: unknown, timeZone: string | undefined): string | undefined {
  const name = zoneNameOf(core, timeZone)
  const moment = tryReadMoment(value, name === undefined ? UTC : zoneOf(name))
  if (!moment) return undefined
  if (moment.day !== undefined) return new Date(moment.day * DAY_MS).toISOString().split('T')[0]
  const isWallTime = name === undefined && tryReadMoment(value, () => 1)?.epochMs !== moment.epochMs
  return new Date(moment.epochMs).toISOString().slice(0, isWallTime ? -1 : undefined)
}
