import { rejectOption } from '@timewords/core/errors'
import { type Day, timeOfDay } from '@timewords/time/calendar/gregorian'
import { MAX_EPOCH_MS, UTC, type Zone } from '@timewords/time/calendar/zone'
import { DAY_MS, MINUTE_MS, SECOND_MS } from '@timewords/time/units'
import { fail, type Input, textOf } from '@timewords/words/reading/input'
import type { Pattern } from './compile'
import { FIELDS, type Field, type Known, knownAt, type Said } from './fields'
import { type Reading, readSteps } from './read-steps'
import { type Refuse, settleDay } from './settle-day'
import { isInPeriod, settleHour } from './settle-hour'
import type { Counting } from './weeks'
import { shownAs } from './write-token'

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

/** What stands in for that which a text leaves out. */
interface Defaults {
  toYear(twoDigits: number, field: Field): number | undefined
  /** The zone of a Unix time. Default UTC. */
  zone?: Zone
  today?: () => Day
}

const RANGES: { [Name in Field]?: [least: number, most: number, name?: string] } = {
  quarter: [1, 4],
  month: [1, 12],
  day: [1, 31],
  dayOfYear: [1, 366, 'day of the year'],
  week: [1, 53],
  isoWeek: [1, 53, 'week'],
  weekday: [0, 6],
  localWeekday: [0, 6, 'weekday'],
  hour: [0, 23],
  hourOfPeriod: [0, 11, 'twelve-hour time'],
  minute: [0, 59],
  second: [0, 59],
}

/** The field's value that a reading stands for, held against its range. */
function fieldValue(
  input: Input,
  { token, position, values: [shown] }: Reading,
  { toYear }: Defaults,
): number {
  if (token.kind !== 'number') return shown
  const { field, width, zeroAs, plus = 0 } = token
  if (token.isTwoDigit)
    return toYear(shown, field) ?? fail(input, 'syntax', position, 'expected a year of 4 digits')
  if (field === 'fraction') return shown * 10 ** (9 - width)
  const value = shown === zeroAs ? 0 : shown - plus
  const [least, most, name = field] = RANGES[field] ?? [value, value]
  if (value < least || value > most || (zeroAs && shown === 0))
    fail(
      input,
      'invalid-date',
      position,
      zeroAs ? `this counts from 1 to ${zeroAs}` : `there is no ${name} ${shown}`,
    )
  return value
}

const isTwoDigit = ({ token }: Reading) => token.kind === 'number' && token.isTwoDigit

/** Of several readings of one field the first counts, but a whole year before two of its digits. */
function saidIn(readings: Reading[], values: number[], { firstDay }: Counting): Said {
  const said: Said = {}
  for (const [index, reading] of readings.entries())
    if (!isTwoDigit(reading)) said[reading.token.field] ??= values[index]
  for (const [index, { token }] of readings.entries()) said[token.field] ??= values[index]
  const { yearOfEra, localWeekday } = said
  if (yearOfEra !== undefined) said.year ??= said.era === 0 ? 1 - yearOfEra : yearOfEra
  if (localWeekday !== undefined) said.weekday ??= (localWeekday + firstDay) % 7
  return said
}

/** The wall time of a day and whatever is known of its time. */
export function wallTimeIn({
  epochDay = 0,
  hour = 0,
  minute = 0,
  second = 0,
  millisecond = 0,
}: Known): number {
  return epochDay * DAY_MS + timeOfDay(hour, minute, second) + millisecond
}

export function withinRange(input: Input, epochMs: number): number {
  return Math.abs(epochMs) <= MAX_EPOCH_MS
    ? epochMs
    : fail(input, 'out-of-range', 0, 'a Date ends at the year 275760')
}

/** What a text says under a pattern, with every field held against the calendar and against the others. */
export function readDate(text: unknown, pattern: Pattern, defaults: Defaults) {
  const { counting } = pattern
  const { input, readings } = readSteps(textOf(text), pattern)
  const values = readings.map((reading) => fieldValue(input, reading, defaults))
  const said = saidIn(readings, values, counting)
  const readingOf = (field: Field) => readings.find(({ token }) => token.field === field)
  const refuse: Refuse = (field, problem) =>
    fail(input, 'invalid-date', readingOf(field)?.position ?? 0, problem)

  const { minute, second, fraction, offset } = said
  const millisecond = fraction && Math.floor(fraction / 1e6)
  const nanos = fraction && fraction % 1e6
  const seconds = said.epochSeconds ?? said.truncatedSeconds
  let known: Known
  if ((said.epochMs ?? seconds) !== undefined) {
    const epochMs = withinRange(
      input,
      said.epochMs ?? Math.round((seconds ?? 0) * SECOND_MS) + (millisecond ?? 0),
    )
    const ahead = offset === undefined ? (defaults.zone ?? UTC)(epochMs) : offset * MINUTE_MS
    known = knownAt(epochMs + ahead, epochMs, nanos ?? 0, counting)
  } else {
    const hour = settleHour(said, readingOf('dayPeriod')?.values)
    known = {
      ...settleDay(said, counting, refuse, defaults.today),
      hour,
      minute,
      second,
      millisecond,
      nanos,
      offset,
    }
    if (offset !== undefined && hour !== undefined && known.epochDay !== undefined)
      known.epochMs = wallTimeIn(known) - offset * MINUTE_MS
  }

  // In "2026-W01", a calendar year stands for the week's, which may start in December.
  const isYearOfWeek =
    (said.week ?? said.isoWeek) && !(said.weekYear ?? said.isoWeekYear ?? said.month ?? said.dayOfYear)
  for (const [index, { token, position, values: read }] of readings.entries()) {
    const { field } = token
    const isLent = isYearOfWeek && field.startsWith('year')
    const actual = (isLent ? undefined : FIELDS[field](known, counting)) ?? (said[field] as number)
    const agrees =
      field === 'dayPeriod'
        ? isInPeriod(actual, read)
        : Math.abs(actual - values[index]) < 1 ||
          (token.kind === 'number' && shownAs(token, actual) === read[0])
    if (!agrees) fail(input, 'invalid-date', position, 'this contradicts the rest of the date')
  }
  return { input, known, said }
}
