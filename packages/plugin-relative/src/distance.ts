import type { RoundingMode } from '@timewords/core'
import { balance } from '@timewords/time/arithmetic/balance'
import { betweenDays } from '@timewords/time/arithmetic/ruler'
import { WHOLE } from '@timewords/time/arithmetic/unit-lengths'
import {
  between,
  closeWindow,
  listUnits,
  nonZeroUnits,
  only,
  smallestIn,
  type UnitSet,
} from '@timewords/time/arithmetic/unit-set'
import { type Day, dateOf, monthsBetween } from '@timewords/time/calendar/gregorian'
import type { Zone } from '@timewords/time/calendar/zone'
import { calendarDayOf } from '@timewords/time/read/moment'
import {
  DAY_MS,
  DAYS,
  HOUR_MS,
  HOURS,
  MINUTE_MS,
  MINUTES,
  MONTHS,
  SECOND_MS,
  SECONDS,
  UNIT_MS,
  type Unit,
  WEEKS,
  YEARS,
} from '@timewords/time/units'
import type { Duration, Moment } from '@timewords/time/values'
import type { Plan } from './plan'

/** A count of a unit, negative in the past. */
export interface Term {
  unit: Unit
  count: number
}

/** How far a moment is from now. A count of zero is "today" in days and "now" in any other unit. */
export interface Distance extends Term {
  /** Whether the count is of calendar days, so that a word such as "yesterday" is true. */
  isDayCount: boolean
  /** The smaller units, with `maxUnits`. */
  rest: Term[] | undefined
}

const single = (unit: Unit, count: number): Distance => ({
  unit,
  count,
  isDayCount: unit === DAYS,
  rest: undefined,
})

const isPlain = (plan: Plan) => plan.maxUnits === 1 && plan.roundingMode === 'trunc'

/** Distances are measured forwards, from the earlier moment, so in the past floor and ceil change places. */
function forwards(mode: RoundingMode, sign: number): RoundingMode {
  if (sign > 0) return mode
  return mode === 'floor' ? 'ceil' : mode === 'ceil' ? 'floor' : mode
}

function rounded(
  span: Duration,
  units: UnitSet,
  sign: number,
  { maxUnits, roundingMode }: Plan,
  days = 0,
): Distance {
  const rules = { roundingMode: forwards(roundingMode, sign), fractionDigits: 0, lengths: WHOLE, maxUnits }
  const { counts } = balance(span, units, rules)
  const [first = single(SECONDS, 0), ...rest] = listUnits(nonZeroUnits(counts)).map((unit) => ({
    unit,
    count: sign * +counts[unit],
  }))
  return {
    ...first,
    isDayCount: first.unit === DAYS && first.count === days,
    rest: rest.length > 0 ? rest : undefined,
  }
}

function byTheClock(elapsed: number, sign: number, plan: Plan): Distance {
  const unit = Math.max(plan.largest, elapsed >= HOUR_MS ? HOURS : elapsed >= MINUTE_MS ? MINUTES : SECONDS)
  if (unit > plan.smallest || elapsed === 0) return single(SECONDS, 0)
  if (!isPlain(plan))
    return rounded(elapsed, between(Math.max(plan.largest, HOURS), plan.smallest), sign, plan)
  return single(unit, sign * Math.floor(elapsed / UNIT_MS[unit]))
}

/** `exact` gives the two moments, for a window of units that reaches below days. */
function byTheCalendar(day: Day, today: Day, plan: Plan, exact?: () => Duration): Distance {
  const sign = day < today ? -1 : 1
  const earlier = Math.min(day, today)
  const days = Math.abs(day - today)
  const months = days < 28 ? 0 : monthsBetween(earlier, earlier + days)
  const fitting = months >= 12 ? YEARS : months > 0 ? MONTHS : days >= 7 ? WEEKS : DAYS
  const unit = Math.max(fitting, Math.min(plan.largest, DAYS))
  if (unit > plan.smallest) return single(SECONDS, 0)
  if (isPlain(plan) || days === 0) {
    const count = unit === YEARS ? months / 12 : unit === MONTHS ? months : unit === WEEKS ? days / 7 : days
    return single(unit, sign * Math.floor(count))
  }

  const range = between(Math.min(plan.largest, DAYS), exact ? plan.smallest : Math.min(plan.smallest, DAYS))
  const units = unit === WEEKS || plan.smallest === WEEKS ? range : range & ~only(WEEKS)
  const needsClock = exact && smallestIn(closeWindow(units, unit, plan.maxUnits)) > DAYS
  return rounded(needsClock ? exact() : betweenDays(earlier, earlier + days), units, sign, plan, day - today)
}

/** Whether the moment is on the side of now that `tense` rules out. */
const isSkewed = (offset: number, { tense }: Plan) =>
  tense === (offset > 0 ? 'past' : 'future') && offset !== 0

/** Signed milliseconds from now: in whole days for a date given alone, else in whole seconds. */
function offsetOf(moment: Moment, now: Moment, zone: Zone): number {
  if (moment.day !== undefined) return (moment.day - calendarDayOf(now, zone)) * DAY_MS
  const exact = moment.epochMs - now.epochMs
  return Math.sign(exact) * Math.round(Math.abs(exact) / SECOND_MS) * SECOND_MS
}

export function isPastThreshold(moment: Moment, now: Moment, zone: Zone, plan: Plan): boolean {
  if (plan.absoluteAfter === undefined) return false
  const offset = offsetOf(moment, now, zone)
  if (isSkewed(offset, plan)) return false
  return plan.absoluteAfter === 'year'
    ? !isSameYear(moment, now, zone)
    : Math.abs(offset) > plan.absoluteAfter
}

export const isSameYear = (a: Moment, b: Moment, zone: Zone): boolean =>
  dateOf(calendarDayOf(a, zone)).year === dateOf(calendarDayOf(b, zone)).year

/** All the arithmetic of `relative`. */
export function distanceOf(moment: Moment, now: Moment, zone: Zone, plan: Plan): Distance {
  const offset = offsetOf(moment, now, zone)
  const hasClock = moment.day === undefined && plan.smallest > DAYS
  if (isSkewed(offset, plan)) return single(hasClock || plan.smallest < DAYS ? SECONDS : DAYS, 0)
  if (!hasClock) return byTheCalendar(calendarDayOf(moment, zone), calendarDayOf(now, zone), plan)

  const sign = offset < 0 ? -1 : 1
  const elapsed = Math.abs(offset)
  if (plan.largest > DAYS) return byTheClock(elapsed, sign, plan)
  if (elapsed < DAY_MS) {
    const distance = byTheClock(elapsed, sign, plan)
    if (distance.unit !== HOURS || Math.abs(distance.count) < 24) return distance
  }

  const day = calendarDayOf(moment, zone)
  const today = calendarDayOf(now, zone)
  if (day === today) return byTheClock(elapsed, sign, plan)
  if (isPlain(plan) || elapsed < DAY_MS) return byTheCalendar(day, today, plan)
  const at = (epochMs: number): Moment => ({ epochMs, nanos: 0, day: undefined })
  const start = now.epochMs + Math.min(offset, 0)
  return byTheCalendar(day, today, plan, () => ({ start: at(start), end: at(start + elapsed), zone }))
}
