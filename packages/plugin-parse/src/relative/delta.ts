import { addMonths, dayAt } from '@timewords/time/calendar/gregorian'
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

/** -1 for the past, 1 for the future, and 0 for neither. */
export const signOf = (delta: Delta): number => Math.sign(delta.find(Boolean) ?? 0)

/** The milliseconds in the units below days, which count as elapsed time. */
export const elapsedMs = (delta: Delta): number =>
  Math.round(delta.reduce((sum, count, unit) => (unit > DAYS ? sum + count * UNIT_MS[unit] : sum), 0))

/** Adds as Temporal does: months, then days on the calendar, then elapsed time. Gives epoch milliseconds. */
export function applyDelta(now: Moment, delta: Delta, zone: Zone, timeOfDay: number | undefined): number {
  const [years, months, weeks, days] = delta
  const wall = wallTimeOf(now, zone)
  const today = dayAt(wall)
  const day = addMonths(today, years * 12 + months) + weeks * 7 + days
  // In an hour that the clocks repeat, the wall time would not lead back to now.
  const isUnchanged = day === today && timeOfDay === undefined
  const start = isUnchanged
    ? now.epochMs
    : instantAt(day * DAY_MS + (timeOfDay ?? wall - today * DAY_MS), zone)
  return start + elapsedMs(delta)
}
