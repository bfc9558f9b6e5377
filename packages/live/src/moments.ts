import type { CallSettings, Core } from '@timewords/core'
import { contextOf } from '@timewords/core/core'
import { readMoment, zoneOf } from '@timewords/plugin-relative/mini/read'
import type { READERS } from '@timewords/time/read/readers'
import { DAY_MS } from '@timewords/time/units'
import type { Moment } from '@timewords/time/values'

export const zoneNameOf = (core: Core, options: CallSettings): string | undefined =>
  options.timeZone ?? contextOf(core).settings.timeZone

/** The readers that the full plugins provide. A core with only mini plugins has none. */
export const readersOf = (core: Core) => contextOf(core).provided('readers') as typeof READERS | undefined

const readPlainMoment = (value: unknown, timeZone: string | undefined) => readMoment(value, zoneOf(timeZone))

/** Reads a moment as the core's plugins do. Nothing for a bad one. */
export const momentOf = (core: Core, value: unknown, options: CallSettings): Moment | undefined =>
  (readersOf(core)?.moment ?? readPlainMoment)(value, zoneNameOf(core, options))

export const isoDate = (time: number): string => new Date(time).toJSON()?.split('T')[0]

/** For `<time dateTime>`. A wall time in the host's zone stays one, so that server and browser write the same. */
export function machineMoment(core: Core, value: unknown, options: CallSettings): string | undefined {
  const readIn = (zone: string) => momentOf(core, value, { timeZone: zoneNameOf(core, options) ?? zone })
  const moment = readIn('UTC')
  if (!moment) return undefined
  if (moment.day !== undefined) return isoDate(moment.day * DAY_MS)
  const isWallTime = readIn('+01')?.epochMs !== moment.epochMs
  return new Date(moment.epochMs).toJSON().slice(0, isWallTime ? -1 : undefined)
}
