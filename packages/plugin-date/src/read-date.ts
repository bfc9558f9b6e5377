import { rejectOption } from '@timewords/core/errors'
import { dayOf, daysInMonth, weekdayOf } from '@timewords/time/calendar/gregorian'
import { fail, type Input, textOf } from '@timewords/words/reading/input'
import type { Pattern } from './compile'
import { FIELDS, type Field, type Known } from './fields'
import { type Readings, readSteps } from './read-steps'

type YearConverter = (twoDigits: number) => number

export function yearConverterOf(converter: YearConverter | undefined): YearConverter | undefined {
  if (converter === undefined) return undefined
  const reject = () =>
    rejectOption(
      'yearConverter',
      converter,
      'a function that returns a whole year, such as (yy) => 2000 + yy',
    )
  if (typeof converter !== 'function') return reject()
  return (twoDigits) => {
    const year = converter(twoDigits)
    return Number.isInteger(year) ? year : reject()
  }
}

const RANGES: [Field, number, number][] = [
  ['quarter', 1, 4],
  ['month', 1, 12],
  ['day', 1, 31],
  ['weekday', 0, 6],
  ['hour', 0, 23],
  ['hourOfPeriod', 0, 11],
  ['minute', 0, 59],
  ['second', 0, 59],
]
const LEAP_YEAR = 2000

function knownFrom(readings: Readings, toYear: YearConverter | undefined): Known {
  const values: Partial<Record<Field, number>> = Object.fromEntries(
    [...readings].map(([field, { value }]) => [field, value]),
  )
  const { twoDigitYear, fraction, ...known }: Known & typeof values = values
  if (twoDigitYear !== undefined && toYear) known.year ??= toYear(twoDigitYear)
  if (known.hourOfPeriod !== undefined && known.dayPeriod !== undefined)
    known.hour ??= known.hourOfPeriod + 12 * known.dayPeriod
  return fraction === undefined
    ? known
    : { ...known, millisecond: Math.floor(fraction / 1e6), nanos: fraction % 1e6 }
}

/** Holds the fields against the calendar and against each other, and works out the weekday. */
function check(input: Input, readings: Readings, known: Known): void {
  const refuse = (field: Field, problem: string) =>
    fail(input, 'invalid-date', readings.get(field)?.position ?? 0, problem)
  for (const [field, least, most] of RANGES) {
    const value = readings.get(field)?.value ?? least
    if (value < least || value > most)
      refuse(field, `there is no ${field === 'hourOfPeriod' ? 'twelve-hour time' : field} ${value}`)
  }
  const { year, month, day } = known
  if (month && day) {
    const length = daysInMonth(year ?? LEAP_YEAR, month)
    if (day > length) refuse('day', `that month has ${length} days`)
    if (year !== undefined) known.weekday = weekdayOf(dayOf(year, month, day))
  }
  for (const field of ['twoDigitYear', 'quarter', 'weekday', 'dayPeriod', 'hourOfPeriod'] as const) {
    if (field === 'twoDigitYear' && !readings.has('year')) continue
    if (readings.has(field) && readings.get(field)?.value !== FIELDS[field](known))
      refuse(field, 'this contradicts the rest of the date')
  }
}

/** What a text says under a pattern. `complete` may fill in what it does not say, before all is checked. */
export function readDate(
  text: unknown,
  pattern: Pattern,
  toYear: YearConverter | undefined,
  complete = (known: Known) => known,
) {
  const { input, readings } = readSteps(textOf(text), pattern)
  const known = complete(knownFrom(readings, toYear))
  check(input, readings, known)
  return { input, known }
}
