import type { RoundingMode } from '@timewords/core'
import { balanceOnCalendar } from '@timewords/time/arithmetic/balance'
import { betweenDays } from '@timewords/time/arithmetic/ruler'
import {
  between,
  closeWindow,
  has,
  intersection,
  listUnits,
  nonZeroUnits,
  only,
  smallestIn,
  type UnitSet,
  union,
  without,
} from '@timewords/time/arithmetic/unit-set'
import { calendarDayOf } from '@timewords/time/calendar/wall-time'
import type { Zone } from '@timewords/time/calendar/zone'
import { DAY_MS, DAYS, HOURS, SECONDS, type Unit, WEEKS } from '@timewords/time/units'
import { type Interval, type Moment, momentAt } from '@timewords/time/values'
import { type Bounds, distanceOf, offsetOf, type Term } from './distance'

/** The options that concern arithmetic, with their defaults. */
export interface Plan extends Bounds {
  /** The only units to use, if the caller listed them. They reach from `largest` to `smallest`. */
  units: UnitSet | undefined
  maxUnits: number
  roundingMode: RoundingMode
}

/** A distance that may be rounded, and in several units. */
export interface Distance extends Term {
  /** Whether these are days of 24 hours that the calendar counts otherwise, so that "yesterday" would be false. */
  differsFromCalendar?: boolean
  /** The smaller units, with `maxUnits`. */
  rest?: Term[] | undefined
}

/** Distances are measured forwards, from the earlier moment, so in the past floor and ceil change places. */
function forwards(mode: RoundingMode, sign: number): RoundingMode {
  if (sign > 0) return mode
  return mode === 'floor' ? 'ceil' : mode === 'ceil' ? 'floor' : mode
}

function rounded(span: Interval, units: UnitSet, sign: number, { maxUnits, roundingMode }: Plan): Distance {
  const rules = { roundingMode: forwards(roundingMode, sign), fractionDigits: 0, maxUnits }
  const { counts } = balanceOnCalendar(span, units, rules)
  const [first = { unit: SECONDS, count: 0 }, ...rest] = listUnits(nonZeroUnits(counts)).map((unit) => ({
    unit,
    count: sign * +counts[unit],
  }))
  return { ...first, rest: rest.length > 0 ? rest : undefined }
}

/** `exact` is the two moments, for a window of units that reaches below days. */
function roundedOnCalendar(unit: Unit, day: number, today: number, plan: Plan, exact?: Interval): Distance {
  const range = between(Math.min(plan.largest, DAYS), exact ? plan.smallest : Math.min(plan.smallest, DAYS))
  const usual = unit === WEEKS || plan.smallest === WEEKS ? range : without(range, WEEKS)
  // A date given alone may be in days although they are not listed.
  const units = plan.units ? intersection(range, union(plan.units, only(unit))) : usual
  const needsClock = exact && smallestIn(closeWindow(units, unit, plan.maxUnits)) > DAYS
  const span = needsClock ? exact : betweenDays(Math.min(day, today), Math.max(day, today))
  const distance = rounded(span, units, Math.sign(day - today), plan)
  return { ...distance, differsFromCalendar: distance.count !== day - today }
}

/** The plain distance, in the largest of the listed units that it has a whole one of. */
function listedDistanceOf(moment: Moment, now: Moment, zone: Zone, plan: Plan, units: UnitSet): Term {
  let term = distanceOf(moment, now, zone, plan)
  for (const largest of listUnits(units)) {
    if (term.count && !has(units, term.unit) && largest > term.unit)
      term = distanceOf(moment, now, zone, { ...plan, largest })
  }
  return term
}

/** All the arithmetic of the full `relative`: the plain distance, refined as `maxUnits` and `roundingMode` ask. */
export function roundedDistanceOf(moment: Moment, now: Moment, zone: Zone, plan: Plan): Distance {
  const plain = plan.units
    ? listedDistanceOf(moment, now, zone, plan, plan.units)
    : distanceOf(moment, now, zone, plan)
  if (plain.count === 0 || (plan.maxUnits === 1 && plan.roundingMode === 'trunc')) return plain
  const offset = offsetOf(moment, now, zone)
  const elapsed = Math.abs(offset)
  const start = now.epochMs + Math.min(offset, 0)
  const span = { start: momentAt(start), end: momentAt(start + elapsed), zone }
  const day = calendarDayOf(moment, zone)
  const today = calendarDayOf(now, zone)

  if (plain.unit > DAYS) {
    const allowed = plan.units ?? between(plan.largest, plan.smallest)
    const units = intersection(allowed, between(HOURS, SECONDS))
    const distance = rounded(span, units, Math.sign(offset), plan)
    const fillsADay = elapsed < DAY_MS && distance.unit === HOURS && Math.abs(distance.count) >= 24
    return fillsADay && has(allowed, DAYS) && day !== today
      ? roundedOnCalendar(DAYS, day, today, plan)
      : distance
  }
  if (moment.day !== undefined || plan.smallest <= DAYS)
    return roundedOnCalendar(plain.unit, day, today, plan)
  return roundedOnCalendar(plain.unit, day, today, plan, span)
}
