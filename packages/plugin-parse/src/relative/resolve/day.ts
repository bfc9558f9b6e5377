import { type Day, weekdayOf } from '@timewords/time/calendar/gregorian'
import { DAYS, MONTHS, WEEKS, YEARS } from '@timewords/time/units'
import { fail, type Input } from '@timewords/words/reading/input'
import { dayAfter, deltaOf } from '../delta'
import type { Parts, Weekday, WrittenDate } from '../grammar/parts'
import type { Reader } from '../reader'
import { startOfPeriod } from './periods'

/** The days that a text can mean. */
export interface Days {
  /** The day that is meant if `tense` is not set. A weekday alone has none. */
  usual: Day | undefined
  /** For a text that has no tense of its own: the days that `tense` chooses from, in order. */
  choices?: Day[]
  /** Whether the present instant is no choice: on a Thursday, "Thursday" is not now. */
  excludesNow?: boolean
}

/** The years or months around the present one. It can be eight years to the next 29 February. */
const NEARBY = [-8, -7, -6, -5, -4, -3, -2, -1, 0, 1, 2, 3, 4, 5, 6, 7, 8]

const exists = (day: Day | undefined) => day !== undefined

const failAsMixed = (input: Input): never =>
  fail(input, 'syntax', 0, 'its parts do not name one day together; give one date, weekday or distance')

function dateDays(reader: Reader, input: Input, date: WrittenDate, { period, weekday }: Parts): Days {
  const { position, calendar, year, month, day } = date
  if (day === undefined) return fail(input, 'syntax', position, 'it names a month but no day; add the day')
  // "20th of next month" and "19 August last year".
  if (period && (year !== undefined || period.unit !== (month === undefined ? MONTHS : YEARS)))
    failAsMixed(input)
  const present = calendar.dateOf(reader.today)
  function dayIn(count: number): Day | undefined {
    const result =
      month === undefined
        ? calendar.dayOf(present.year, present.month + count, day as number)
        : calendar.dayOf(year ?? present.year + count, month, day as number)
    const actual = calendar.dateOf(result)
    return actual.day === day && actual.month === (month ?? actual.month) ? result : undefined
  }

  const isFixed = year !== undefined || period
  const usual = dayIn(period?.count ?? 0)
  const hasChoice = !isFixed && (reader.sign || weekday)
  const existing = hasChoice ? NEARBY.map(dayIn).filter(exists) : [usual].filter(exists)
  if (existing.length === 0)
    fail(input, 'out-of-range', position, 'this date does not exist; check its numbers and their order')
  if (!weekday) return isFixed ? { usual } : { usual, choices: existing }

  // A weekday chooses between the last such date and the next. A typing error must not lead to a later one.
  const reach = month === undefined ? 31 : 366
  const isNear = (each: Day) => each === usual || Math.abs(each - reader.today) <= reach
  const choices = existing.filter((each) => isNear(each) && weekdayOf(each) === weekday.index)
  if (choices.length === 0)
    fail(input, 'syntax', position, 'this date is on another weekday; correct one of the two')
  return isFixed ? { usual } : { usual: choices.find((each) => each === usual) ?? choices[0], choices }
}

function weekdayDays(
  reader: Reader,
  input: Input,
  { index, week }: Weekday,
  { period, distance }: Parts,
): Days {
  const { today } = reader
  const { firstDay } = reader.getGrammar()
  const inThisWeek = startOfPeriod(today, WEEKS, 0, firstDay) + ((index - firstDay + 7) % 7)
  const fromToday = today + ((index - weekdayOf(today) + 7) % 7)
  if (period || distance) {
    const delta = distance ?? deltaOf(period?.unit ?? DAYS, period?.count ?? 0)
    const day = dayAfter(today, delta)
    // "tomorrow, Friday".
    if (weekdayOf(day) === index && (period?.unit ?? DAYS) === DAYS) return { usual: day }
    const isInWeeks = period ? period.unit === WEEKS : day !== today && (day - today) % 7 === 0
    if (!isInWeeks || (week !== undefined && week !== 'this')) failAsMixed(input)
    // Dutch "maandag over een week" can count from the coming Monday, or mean Monday of next week.
    if (distance && inThisWeek !== (day > today ? fromToday : fromToday - 7))
      fail(input, 'ambiguous', 0, 'the weeks can count from two different weekdays; give the date')
    return { usual: inThisWeek + day - today }
  }
  if (typeof week === 'number') return { usual: inThisWeek + 7 * week }
  if (week === 'coming') return { usual: fromToday === today ? today + 7 : fromToday }
  if (week === 'recent') return { usual: fromToday - 7 }
  const choices = [fromToday - 7, fromToday, fromToday + 7]
  return week === 'this' ? { usual: inThisWeek, choices } : { usual: undefined, choices, excludesNow: true }
}

/** The first or last day of a week, a month or a year. */
function edgeDays(reader: Reader, input: Input, { edge, period, date }: Parts): Days {
  const { firstDay, calendar: own } = reader.getGrammar()
  const edgeOf = (day: Day, unit: number, count: number, calendar = own) =>
    edge === 'start'
      ? startOfPeriod(day, unit, count, firstDay, calendar)
      : startOfPeriod(day, unit, count + 1, firstDay, calendar) - 1
  if (date?.month && date.day === undefined) {
    const { usual, choices } = dateDays(reader, input, { ...date, day: 1 }, { ...(period && { period }) })
    const inMonth = (day: Day) => edgeOf(day, MONTHS, 0, date.calendar)
    return { usual: inMonth(usual as Day), ...(choices && { choices: choices.map(inMonth) }) }
  }
  if (date || !period || period.unit > WEEKS)
    return fail(input, 'syntax', 0, 'only the start or end of a week, a month or a year can be read')
  const { unit, count } = period
  const usual = edgeOf(reader.today, unit, count ?? 0)
  return count === undefined
    ? { usual, choices: [-1, 0, 1].map((each) => edgeOf(reader.today, unit, each)) }
    : { usual }
}

/** The days that the parts of a text name. */
export function daysOf(reader: Reader, input: Input, parts: Parts): Days {
  const { period, weekday, date, edge, distance } = parts
  const { today } = reader
  if ((distance && (date || edge || (weekday && period))) || (weekday && edge)) failAsMixed(input)
  if (edge) return edgeDays(reader, input, parts)
  if (date && period?.unit === DAYS) {
    // "tomorrow, June 19".
    const day = today + (period.count ?? 0)
    const { usual, choices = [usual] } = dateDays(
      { ...reader, today: day },
      input,
      date,
      weekday ? { weekday } : {},
    )
    return choices.includes(day) ? { usual: day } : failAsMixed(input)
  }
  if (date) return dateDays(reader, input, date, parts)
  if (weekday) return weekdayDays(reader, input, weekday, parts)
  // An offset can put a time two days away from its day in the time zone.
  if (!period && !distance) return { usual: today, choices: [-2, -1, 0, 1, 2].map((days) => today + days) }
  const day = period ? dayAfter(today, deltaOf(period.unit, period.count ?? 0)) : today
  // "A year ago today" and "morgen in einer Woche" count from the day, but "in 2 days, tomorrow" does not.
  const countsFromDay = period?.unit === DAYS && (day === today || !distance?.slice(DAYS).some(Boolean))
  if (period && distance && !countsFromDay) failAsMixed(input)
  return { usual: distance ? dayAfter(day, distance) : day }
}
