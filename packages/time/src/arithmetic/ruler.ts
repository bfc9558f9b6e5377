import { addMonths, dayAt, monthsBetween } from '../calendar/gregorian'
import { instantAt, UTC } from '../calendar/zone'
import { DAY_MS, DAYS, HOURS, MONTHS, NANOSECONDS, UNIT_NAMES, WEEKS, YEARS } from '../units'
import type { Fields, Interval, Moment } from '../values'
import { abs, times } from './rounding'
import { type Lengths, MILLISECOND_NS, WHOLE } from './unit-lengths'
import { between, has, intersection, listUnits, smallestIn, type UnitSet } from './unit-set'

/** Unsigned whole counts, one for each unit. */
export type Tally = bigint[]

/** One duration laid against units. Rounding needs no more, so it is the same for fixed lengths and the calendar. */
export interface Ruler {
  negative: boolean
  /** The duration's magnitude in nanoseconds. */
  length: bigint
  /** How many whole units fit, largest first. */
  fit(units: UnitSet): Tally
  /** How many nanoseconds a tally covers. */
  reach(tally: Tally): bigint
}

interface FixedRuler extends Ruler {
  /** Whether the months are cut from the whole length, rather than kept as they were given. */
  cutsMonths: boolean
}

function fitGreedily(tally: Tally, length: bigint, units: UnitSet, lengths: Lengths): Tally {
  let rest = length
  for (const unit of listUnits(units)) {
    tally[unit] = rest / lengths[unit]
    rest %= lengths[unit]
  }
  return tally
}

/** A new tally of whole months, as years and months where `units` has those. */
const fitMonths = (months: bigint, units: UnitSet): Tally =>
  fitGreedily(
    UNIT_NAMES.map(() => 0n),
    months,
    intersection(units, between(YEARS, MONTHS)),
    [12n, 1n],
  )

const monthsIn = (tally: Tally) => tally[YEARS] * 12n + tally[MONTHS]

function sumFrom(largest: number, tally: Tally, lengths: Lengths): bigint {
  return tally.reduce(
    (sum, count, unit) => (count && unit >= largest ? sum + count * lengths[unit] : sum),
    0n,
  )
}

/** Makes each twelve months of a length a year, even where that is more than twelve times a month. */
const withYears = (length: bigint, year: bigint, month: bigint): bigint =>
  (length / (12n * month)) * year + (length % (12n * month))

/**
 * The signed nanoseconds in the years and months of some fields. Half a year is half of the year's length,
 * which is more than six months; only where months are shown is it six of those.
 */
function calendarLength([years = 0, months = 0]: Fields, year: bigint, month: bigint, showsMonths?: boolean) {
  const inMonths = showsMonths ? years : Math.trunc(years)
  const share = times(years, year) - times(inMonths, year)
  return withYears(times(inMonths, 12n * month) + times(months, month), year, month) + share
}

const fixedLength = (fields: Fields, lengths: Lengths): bigint =>
  fields.reduce((sum, count, unit) => (count && unit > MONTHS ? sum + times(count, lengths[unit]) : sum), 0n)

export const nanosecondsIn = (fields: Fields, lengths: Lengths): bigint =>
  calendarLength(fields, lengths[YEARS], lengths[MONTHS]) + fixedLength(fields, lengths)

/** Measures by fixed lengths. Unless `daysBecomeMonths`, only given years and months are shown as such. */
export function fixedRuler(
  fields: Fields,
  lengths: Lengths,
  allowed: UnitSet,
  daysBecomeMonths: boolean,
): FixedRuler {
  const month = lengths[MONTHS]
  // Where months are the largest unit, no year is there to hold the odd days.
  const year = has(allowed, MONTHS) && !has(allowed, YEARS) ? 12n * month : lengths[YEARS]
  const calendar = calendarLength(fields, year, month, has(allowed, MONTHS))
  const total = calendar + fixedLength(fields, lengths)
  const length = abs(total)
  const given = calendar * total > 0n ? abs(calendar) : 0n
  const cutsMonths = daysBecomeMonths || given > length
  const reach = (tally: Tally) =>
    withYears(monthsIn(tally) * month, year, month) + sumFrom(WEEKS, tally, lengths)

  function fit(units: UnitSet): Tally {
    const available = cutsMonths || smallestIn(units) <= MONTHS ? length : given
    const months = (available % year) / month
    const tally = fitMonths((available / year) * 12n + (months > 11n ? 11n : months), units)
    return fitGreedily(
      tally,
      length - reach(tally),
      intersection(units, between(WEEKS, NANOSECONDS)),
      lengths,
    )
  }

  return { negative: total < 0n, length, cutsMonths, fit, reach }
}

export const nanosecondsBetween = (start: Moment, end: Moment): bigint =>
  (BigInt(end.epochMs) - BigInt(start.epochMs)) * MILLISECOND_NS + BigInt(end.nanos - start.nanos)

/** The same dates in UTC, where every day starts at midnight and has 24 hours. */
export function betweenDays(start: number, end: number): Interval {
  const midnight = (day: number): Moment => ({ epochMs: day * DAY_MS, nanos: 0, day })
  return { start: midnight(start), end: midnight(end), zone: UTC }
}

/** Measures on the calendar from the start, as Temporal's `until` does. */
export function calendarRuler({ start, end, zone }: Interval): Ruler {
  const total = nanosecondsBetween(start, end)
  const length = abs(total)
  const sign = total < 0n ? -1 : 1
  const startWall = start.epochMs + zone(start.epochMs)
  const endWall = end.epochMs + zone(end.epochMs)
  const startDay = dayAt(startWall)

  /** How far it is to the start's time of day on another day. */
  function reachDay(day: number): bigint {
    if (day === startDay) return 0n
    const epochMs = instantAt(startWall + (day - startDay) * DAY_MS, zone)
    return (BigInt(epochMs) - BigInt(start.epochMs)) * MILLISECOND_NS * BigInt(sign)
  }

  const dayReached = (tally: Tally) =>
    addMonths(startDay, sign * Number(monthsIn(tally))) + sign * Number(tally[WEEKS] * 7n + tally[DAYS])
  const reach = (tally: Tally) => reachDay(dayReached(tally)) + sumFrom(HOURS, tally, WHOLE)

  const wholeWallDays = Math.floor((sign * (endWall - startWall)) / DAY_MS)
  let lastDay = startDay + sign * Math.max(0, wholeWallDays)
  while (reachDay(lastDay) > length) lastDay -= sign

  function fit(units: UnitSet): Tally {
    const tally = fitMonths(BigInt(monthsBetween(startDay, lastDay)), units)
    const days = BigInt(sign * (lastDay - dayReached(tally)))
    fitGreedily(tally, days, intersection(units, between(WEEKS, DAYS)), [0n, 0n, 7n, 1n])
    return fitGreedily(tally, length - reach(tally), intersection(units, between(HOURS, NANOSECONDS)), WHOLE)
  }

  return { negative: sign < 0, length, fit, reach }
}
