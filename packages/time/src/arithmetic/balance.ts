import type { RoundingMode } from '@timewords/core'
import { millisecondFields } from '../read/duration-object'
import { DAYS, MONTHS, NANOSECONDS, type Unit, WEEKS, YEARS } from '../units'
import type { Duration, Fields, Interval } from '../values'
import type { Amounts, Rules } from './amounts'
import { abs, divide, toCount } from './rounding'
import { betweenDays, calendarRuler, fixedRuler, type Ruler, type Tally } from './ruler'
import type { Lengths } from './unit-lengths'
import {
  between,
  closeWindow,
  has,
  intersection,
  largestIn,
  listUnits,
  nonZeroUnits,
  only,
  smallestIn,
  type UnitSet,
  without,
} from './unit-set'

const plusOne = (tally: Tally, at: Unit): Tally =>
  tally.map((count, unit) => (unit < at ? count : unit === at ? count + 1n : 0n))

/** Rounds once, at the smallest of `units`, and carries. `steps` are that unit's fraction, in `1 / scale`. */
function round(ruler: Ruler, units: UnitSet, scale: bigint, mode: RoundingMode) {
  const last = smallestIn(units)
  let tally = ruler.fit(units)
  const fitted = ruler.reach(tally)
  if (fitted === ruler.length) return { tally, steps: 0n, reached: fitted }

  // A month from the 31st can end, cut short, before the calendar counts it as whole.
  const isOverdue = ruler.reach(plusOne(tally, last)) <= ruler.length
  if (isOverdue) tally = plusOne(tally, last)
  const lower = ruler.reach(tally)
  const step = ruler.reach(plusOne(tally, last)) - lower
  let steps = divide((ruler.length - lower) * scale, step, mode, ruler.negative)
  const reached = lower + (step * steps) / scale
  if (steps === scale) [tally, steps] = [plusOne(tally, last), 0n]

  if (isOverdue || reached > ruler.length) {
    for (const unit of listUnits(units).reverse().slice(1)) {
      const carried = plusOne(tally, unit)
      const boundary = ruler.reach(carried)
      // As in Temporal, hours do not carry into a month that was already cut short.
      if (boundary <= reached && (boundary > fitted || last <= DAYS)) [tally, steps] = [carried, 0n]
    }
  }
  return { tally, steps, reached }
}

/** The units that `maxUnits` leaves, counted from the largest one that is not zero. */
function windowOf(units: UnitSet, nonZero: UnitSet, maxUnits: number | undefined): UnitSet {
  return maxUnits && nonZero ? closeWindow(units, largestIn(nonZero), maxUnits) : units
}

function balanceOn(ruler: Ruler, allowed: UnitSet, rules: Rules): Amounts {
  const { roundingMode, fractionDigits, maxUnits } = rules
  const scale = BigInt(10 ** fractionDigits)
  const narrow = (units: UnitSet) =>
    maxUnits ? windowOf(units, nonZeroUnits(ruler.fit(units)), maxUnits) : units
  // Twice, since days that are rounded into months can add up to a year and so move the window.
  let units = narrow(narrow(allowed))

  if (rules.approximate) {
    const isNear = (fewer: UnitSet) =>
      abs(round(ruler, fewer, scale, roundingMode).reached - ruler.length) * 10n <= ruler.length
    const choices = listUnits(units).map((last) => intersection(units, between(YEARS, last)))
    units = choices.find(isNear) ?? units
  }

  const last = smallestIn(units)
  const { tally, steps } = round(ruler, units, scale, roundingMode)
  const counts = tally.map((count, unit) =>
    unit === last ? toCount(count * scale + steps, fractionDigits) : count ? toCount(count) : 0,
  )
  const nonZero = nonZeroUnits(counts)
  return {
    negative: ruler.negative && nonZero !== 0,
    counts,
    nonZero,
    units: windowOf(units, nonZero, maxUnits),
  }
}

/** Whether more than a month's worth stands beside months, in weeks and in the largest unit after them. */
function overflowsMonth({ counts, units }: Amounts, lengths: Lengths): boolean {
  const lengthOf = (unit: Unit) => Number(counts[unit]) * Number(lengths[unit]) || 0
  return (
    counts[MONTHS] !== 0 &&
    lengthOf(WEEKS) + lengthOf(largestIn(intersection(units, between(DAYS, NANOSECONDS)))) > lengths[MONTHS]
  )
}

/** A year can be longer than twelve months. Where that would show, the months are left out. */
function balanceByLengths(fields: Fields, units: UnitSet, rules: Rules, lengths: Lengths): Amounts {
  const ruler = fixedRuler(fields, lengths, units, !rules.keepDays)
  const amounts = balanceOn(ruler, units, rules)
  if (!has(units, MONTHS)) return amounts
  // 1.5 years in years alone are 1.5, not the 1.49 of a year and six months.
  if (amounts.units === only(YEARS) && (fields[YEARS] ?? 0) % 1)
    return balanceByLengths(fields, amounts.units, rules, lengths)
  // 364 days are neither "11 months and 34 days" nor "12 months and 4 days".
  const overflows = ruler.cutsMonths && overflowsMonth(amounts, lengths)
  return overflows ? balanceByLengths(fields, without(units, MONTHS), rules, lengths) : amounts
}

/** For a caller that has only intervals, and so need not ship the fixed lengths. */
export function balanceOnCalendar(interval: Interval, units: UnitSet, rules: Rules): Amounts {
  const { start, end } = interval
  const isBetweenDates = start.day !== undefined && end.day !== undefined && largestIn(units) <= DAYS
  const ruler = calendarRuler(isBetweenDates ? betweenDays(start.day as number, end.day as number) : interval)
  return balanceOn(ruler, units, rules)
}

/** Spreads a duration over `units`: exactly, with one rounding, and with the carry that follows from it. */
export function balance(duration: Duration, units: UnitSet, rules: Rules, lengths: Lengths): Amounts {
  const given = typeof duration === 'number' ? millisecondFields(duration) : duration
  return 'fields' in given
    ? balanceByLengths(given.fields, units, rules, lengths)
    : balanceOnCalendar(given, units, rules)
}
