import { addMonths, dayAt } from '@timewords/time/calendar/gregorian'
import { wallTimeOf } from '@timewords/time/calendar/wall-time'
import { instantAt, type Zone } from '@timewords/time/calendar/zone'
import { DAY_MS, DAYS, UNIT_MS, UNIT_NAMES, type Unit } from '@timewords/time/units'
import type { Moment } from '@timewords/time/values'

/** A way from now to another moment: a whole, signed count of every unit. */
export type Move = readonly number[]

export const moveBy = (unit: Unit, count: number): Move =>
  UNIT_NAMES.map((_, other) => (other === unit ? count : 0))

export const times = (move: Move, factor: number): Move => move.map((count) => count * factor)

export const plus = (a: Move, b: Move): Move => a.map((count, unit) => count + b[unit])

/** -1 for the past, 1 for the future, and 0 for neither. */
export const signOf = (move: Move): number => Math.sign(move.find(Boolean) ?? 0)

/** The milliseconds in the units below days, which pass on the clock. */
export const elapsedIn = (move: Move): number =>
  Math.round(move.reduce((sum, count, unit) => (unit > DAYS ? sum + count * UNIT_MS[unit] : sum), 0))

/** Adds as Temporal does: months, then days on the calendar, then elapsed time. Gives epoch milliseconds. */
export function arrive(now: Moment, move: Move, zone: Zone, timeOfDay: number | undefined): number {
  const [years, months, weeks, days] = move
  const wall = wallTimeOf(now, zone)
  const today = dayAt(wall)
  const day = addMonths(today, years * 12 + months) + weeks * 7 + days
  // In an hour that the clocks repeat, the wall time would not lead back to now.
  const staysPut = day === today && timeOfDay === undefined
  const start = staysPut ? now.epochMs : instantAt(day * DAY_MS + (timeOfDay ?? wall - today * DAY_MS), zone)
  return start + elapsedIn(move)
}
