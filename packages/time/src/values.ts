import type { Day } from './calendar/gregorian'
import type { Zone } from './calendar/zone'

export interface Moment {
  epochMs: number
  /** Nanoseconds past `epochMs`. */
  nanos: number
  /** Set for a date given alone, whose `epochMs` is the start of that day. */
  day: Day | undefined
}

export const momentAt = (epochMs: number, nanos = 0): Moment => ({
  epochMs: Math.floor(epochMs),
  nanos,
  day: undefined,
})

/** Signed counts by unit, with a gap for each unit that was not given. */
export type Fields = (number | undefined)[]

export interface FieldDuration {
  fields: Fields
  /** Whether the caller chose these units, or they only carry an amount. */
  asGiven: boolean
}

export interface Interval {
  start: Moment
  end: Moment
  zone: Zone
}

/** A number is milliseconds. */
export type Duration = number | FieldDuration | Interval
