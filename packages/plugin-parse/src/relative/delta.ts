import { addMonths, type Day, dayAt } from '@timewords/time/calendar/gregorian'
import { wallTimeOf } from '@timewords/time/calendar/wall-time'
import { instantAt, type Zone } from '@timewords/time/calendar/zone'
import { DAY_MS, DAYS, UNIT_MS, UNIT_NAMES, type Unit } from '@timewords/time/units'
import type { Moment } from '@timewords/time/values'

/** The difference from now to another moment: a signed integer for each unit, indexed by `Unit`. */
export type Delta = readonly number[]

export const deltaOf = (unit: Unit, count: number): Delta =>
  UNIT_NAMES.map((_, other) => (other === unit ? count : 0))

export const scaleDelta = (delta: Delta, factor: number): Delta => delta.map((count) => count * factor)

export const addDeltas = (a: Delta, b: Delta): Delta => a.map((count, unit) => count + b[unit])

/** The milliseconds in the units below days, which count as elapsed time. */
export const elapsedMs = (delta: Delta): number =>
  Math.round(delta.reduce((sum, count, unit) => (unit > DAYS ? sum + count * UNIT_MS[unit] : sum), 0))

/** Adds the months of a delta, and then its days. */
export const dayAfter = (day: Day, [years, months, weeks, days]: Delta): Day =>
  addMonths(day, years * 12 + months) + weeks * 7 + days

/** The instant on a day that has the same time of day as `moment`. */
export function sameTimeOn(day: Day, moment: Moment, zone: Zone): number {
  const wall = wallTimeOf(moment, zone)
  const days = day - dayAt(wall)
  // In an hour that the clocks repeat, the wall time would not lead back to the moment.
  return days === 0 ? moment.epochMs : instantAt(wall + days * DAY_MS, zone)
}

/** Adds as Temporal does: months, then days on the calendar, then elapsed time. Gives epoch milliseconds. */
export const applyDelta = (moment: Moment, delta: Delta, zone: Zone): number =>
  sameTimeOn(dayAfter(dayAt(wallTimeOf(moment, zone)), delta), moment, zone) + elapsedMs(delta)
