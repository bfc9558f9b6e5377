import type { Calendar } from '@timewords/time/calendar/calendars'
import type { Unit } from '@timewords/time/units'
import type { Delta } from '../delta'

/** A bit set of the day's hours, with bit 0 for midnight. */
export type HourSet = number

export const hoursBetween = (first: number, last: number): HourSet => 2 ** (last + 1) - 2 ** first

export const ALL_HOURS: HourSet = /* @__PURE__ */ hoursBetween(0, 23)
export const AROUND_NOON: HourSet = /* @__PURE__ */ hoursBetween(11, 14)
export const MIDNIGHT: HourSet = /* @__PURE__ */ hoursBetween(0, 0)

/** "tomorrow" or "next week". "The month" has no count. */
export interface Period {
  unit: Unit
  count?: number
}

export interface Weekday {
  /** 0 is Sunday. */
  index: number
  /** A number counts calendar weeks from this one. 'this' is this week too, unless `tense` rules that out. */
  week?: number | 'this' | 'coming' | 'recent'
}

/** A date as it was written. It has a day, a month, or both. */
export interface WrittenDate {
  position: number
  calendar: Calendar
  year: number | undefined
  month: number | undefined
  day: number | undefined
}

/** A time of day as it was written. */
export interface Clock {
  /** Where its hour is. */
  position: number
  hour: number
  minute: number
  second: number
  /** The minutes that words add to the hour: -15 for "a quarter to". */
  shift: number
  /** 'exact' for "09" and "noon", which cannot be the other half of the day, and 'digits' for "9:15". */
  form: 'exact' | 'digits' | 'spoken'
  /** The hours that its AM or PM allows. */
  hours: HourSet
  /** Whether it is a time without another word beside it, as "9:15" is and "9" is not. */
  standsAlone: boolean
  /** Whether it names the unit of its minutes, as a duration does. */
  hasMinuteMark: boolean
  /** Midnight can be the start of a day or its end. */
  isMidnight: boolean
}

/** What a text says. Each word or group of words fills some of these parts, and no part is filled twice. */
export interface Parts {
  period?: Period
  weekday?: Weekday
  date?: WrittenDate
  edge?: 'start' | 'end'
  clock?: Clock
  /** The hours that words such as "at" and "in the evening" allow. Several words can narrow them. */
  hours?: HourSet
  /** What such words allowed before the clock was read. There, they can belong to the day: "Friday night at 2". */
  hoursBeforeClock?: HourSet
  /** The milliseconds by which the clock is ahead of UTC. */
  offset?: number
  distance?: Delta
}

/** The parts that some words of the text fill, and where those words end. */
export interface Piece {
  parts: Parts
  end: number
}

/** Both sets of parts together, unless they fill the same part. */
export function combine(a: Parts, b: Parts): Parts | undefined {
  for (const name in b) if (name !== 'hours' && name in a) return undefined
  const both = { ...a, ...b }
  if (a.hours !== undefined && b.hours !== undefined) both.hours = a.hours & b.hours
  if (a.hours !== undefined && b.clock) both.hoursBeforeClock = a.hours
  return both
}

export const namesDay = ({ period, weekday, date, edge, distance }: Parts): boolean =>
  Boolean(period || weekday || date || edge || distance)

/** Whether the parts are worth resolving. A number alone is no time, and "month" alone is no day. */
export function isComplete(parts: Parts): boolean {
  const { period, clock, hours, edge } = parts
  if (clock && !clock.standsAlone && hours === undefined) return false
  // With no other hour, "noon" and "midnight" are clocks, and not parts of the day.
  if (!clock && hours !== undefined && !(hours & ~(AROUND_NOON | MIDNIGHT))) return false
  if (period && period.count === undefined && !edge) return false
  return Boolean(clock || namesDay(parts) || (hours ?? ALL_HOURS) !== ALL_HOURS)
}
