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

/** All that follows from a Unix time, if the text has one. */
function byUnixTime(input: Input, said: Said, counting: Counting, zone: Zone = UTC): Known | undefined {
  const { fraction = 0, offset } = said
  const seconds = said.epochSeconds ?? said.truncatedSeconds
  const epochMs =
    said.epochMs ??
    (seconds === undefined ? undefined : Math.round(seconds * SECOND_MS) + Math.floor(fraction / 1e6))
  if (epochMs === undefined) return undefined
  withinRange(input, epochMs)
  return knownAt(
    epochMs + (offset === undefined ? zone(epochMs) : offset * MINUTE_MS),
    epochMs,
    fraction % 1e6,
    counting,
  )
}

function byFields(
  input: Input,
  readings: Reading[],
  said: Said,
  counting: Counting,
  { today }: Defaults,
): Known {
  const readingOf = (field: Field) => readings.find(({ token }) => token.field === field)
  const refuse: Refuse = (field, problem) =>
    fail(input, 'invalid-date', readingOf(field)?.position ?? 0, problem)
  const { minute, second, fraction, offset } = said
  const known: Known = {
    ...settleDay(said, counting, refuse, today),
    hour: settleHour(said, readingOf('dayPeriod')?.values),
    minute,
    second,
    millisecond: fraction && Math.floor(fraction / 1e6),
    nanos: fraction && fraction % 1e6,
    offset,
  }
  const isInstant = offset !== undefined && known.hour !== undefined && known.epochDay !== undefined
  return isInstant ? { ...known, epochMs: wallTimeIn(known) - offset * MINUTE_MS } : known
}

/** Whether a reading, which stands for `value`, could have been written for the field's `actual` value. */
function agrees({ token, values }: Reading, value: number, actual: number): boolean {
  if (token.field === 'dayPeriod') return isInPeriod(actual, values)
  // Only Unix seconds can have decimals.
  return Math.abs(actual - value) < 1 || (token.kind === 'number' && shownAs(token, actual) === values[0])
}

/** In "2026-W01", a calendar year stands for the week's, which may start in December. */
const hasYearOfWeek = (said: Said) =>
  (said.week ?? said.isoWeek) && !(said.weekYear ?? said.isoWeekYear ?? said.month ?? said.dayOfYear)

/** What a text says under a pattern, with every field held against the calendar and against the others. */
export function readDate(text: unknown, pattern: Pattern, defaults: Defaults) {
  const { counting } = pattern
  const { input, readings } = readSteps(textOf(text), pattern)
  const values = readings.map((reading) => fieldValue(input, reading, defaults))
  const said = saidIn(readings, values, counting)
  const known =
    byUnixTime(input, said, counting, defaults.zone) ?? byFields(input, readings, said, counting, defaults)
  for (const [index, reading] of readings.entries()) {
    const { field } = reading.token
    const isSettled = !(field.startsWith('year') && hasYearOfWeek(said))
    const actual = (isSettled ? FIELDS[field](known, counting) : undefined) ?? (said[field] as number)
    if (!agrees(reading, values[index], actual))
      fail(input, 'invalid-date', reading.position, 'this contradicts the rest of the date')
  }
  return { input, known, said }
}
