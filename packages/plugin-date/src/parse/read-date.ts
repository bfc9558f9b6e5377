import { BUDDHIST } from '@timewords/time/calendar/calendars'
import { type Day, timeOfDay } from '@timewords/time/calendar/gregorian'
import { MAX_EPOCH_MS, UTC, type Zone } from '@timewords/time/calendar/zone'
import { DAY_MS, MINUTE_MS, SECOND_MS } from '@timewords/time/units'
import { fail, type Input, textOf } from '@timewords/words/reading/input'
import type { Pattern } from '../pattern/compile'
import { FIELD_GETTERS, type Field, type PartialDateTime, toDateTime } from '../pattern/fields'
import { toDisplayValue } from '../pattern/format-token'
import type { CalendarRules } from '../pattern/weeks'
import { matchPattern, type TokenMatch } from './match-pattern'
import { type FailAtField, type ParsedFields, resolveDay } from './resolve-day'
import { isInPeriod, resolveHour } from './resolve-hour'

/** The sources of the values that a text omits. */
interface Defaults {
  toYear(twoDigits: number, field: Field): number | undefined
  /** The zone of a Unix time. Default UTC. */
  zone?: Zone
  today?: () => Day
}

const RANGES: { [Name in Field]?: { min: number; max: number; label?: string } } = {
  quarter: { min: 1, max: 4 },
  month: { min: 1, max: 12 },
  day: { min: 1, max: 31 },
  dayOfYear: { min: 1, max: 366, label: 'day of the year' },
  week: { min: 1, max: 53 },
  isoWeek: { min: 1, max: 53, label: 'week' },
  weekday: { min: 0, max: 6 },
  localWeekday: { min: 0, max: 6, label: 'weekday' },
  hour: { min: 0, max: 23 },
  hourOfPeriod: { min: 0, max: 11, label: 'twelve-hour time' },
  minute: { min: 0, max: 59 },
  second: { min: 0, max: 59 },
}

/** Converts a match to the value of its field, and checks the range. */
function fieldValue(input: Input, { token, position, values }: TokenMatch, { toYear }: Defaults): number {
  const [displayed] = values
  if (token.kind !== 'number') return displayed
  const { field, width, zeroAs, countsFrom = 0 } = token
  if (token.isTwoDigit)
    return toYear(displayed, field) ?? fail(input, 'syntax', position, 'expected a year of 4 digits')
  if (field === 'fraction') return displayed * 10 ** (9 - width)
  const value = displayed === zeroAs ? 0 : displayed - countsFrom
  const { min, max, label = field } = RANGES[field] ?? { min: value, max: value }
  if (value < min || value > max || (zeroAs && displayed === 0)) {
    const problem = zeroAs ? `the number must be from 1 to ${zeroAs}` : `there is no ${label} ${displayed}`
    fail(input, 'invalid-date', position, problem)
  }
  return value
}

const isTwoDigit = ({ token }: TokenMatch) => token.kind === 'number' && token.isTwoDigit

/** If a field occurs twice, the first match wins, except that a full year wins over a two-digit one. */
function collectFields(
  matches: TokenMatch[],
  values: number[],
  { calendar, firstDay }: CalendarRules,
): ParsedFields {
  const parsed: ParsedFields = {}
  for (const [index, match] of matches.entries())
    if (!isTwoDigit(match)) parsed[match.token.field] ??= values[index]
  for (const [index, { token }] of matches.entries()) parsed[token.field] ??= values[index]
  const { yearOfEra, buddhistYear, localWeekday } = parsed
  if (yearOfEra !== undefined) parsed.year ??= parsed.era === 0 ? 1 - yearOfEra : yearOfEra
  if (buddhistYear !== undefined) parsed.year ??= calendar.dateOf(BUDDHIST.dayOf(buddhistYear, 1, 1)).year
  if (localWeekday !== undefined) parsed.weekday ??= (localWeekday + firstDay) % 7
  return parsed
}

/** The wall time of a date. Missing parts count as zero. */
export function toWallTime(date: PartialDateTime): number {
  const { epochDay = 0, hour = 0, minute = 0, second = 0, millisecond = 0 } = date
  return epochDay * DAY_MS + timeOfDay(hour, minute, second) + millisecond
}

export function checkDateRange(input: Input, epochMs: number): number {
  return Math.abs(epochMs) <= MAX_EPOCH_MS
    ? epochMs
    : fail(input, 'out-of-range', 0, 'a Date cannot be after the year 275760')
}

/** The full date and time, if the text has a Unix time. */
function fromUnixTime(input: Input, parsed: ParsedFields, rules: CalendarRules, zone: Zone = UTC) {
  const { fraction = 0, offset } = parsed
  const seconds = parsed.epochSeconds ?? parsed.truncatedSeconds
  const epochMs =
    parsed.epochMs ??
    (seconds === undefined ? undefined : Math.round(seconds * SECOND_MS) + Math.floor(fraction / 1e6))
  if (epochMs === undefined) return undefined
  checkDateRange(input, epochMs)
  const wall = epochMs + (offset === undefined ? zone(epochMs) : offset * MINUTE_MS)
  return toDateTime(wall, epochMs, fraction % 1e6, rules)
}

function fromFields(
  input: Input,
  matches: TokenMatch[],
  parsed: ParsedFields,
  rules: CalendarRules,
  { today }: Defaults,
): PartialDateTime {
  const matchFor = (field: Field) => matches.find(({ token }) => token.field === field)
  const failAt: FailAtField = (field, problem) =>
    fail(input, 'invalid-date', matchFor(field)?.position ?? 0, problem)
  const { minute, second, fraction, offset } = parsed
  const date: PartialDateTime = {
    ...resolveDay(parsed, rules, failAt, today),
    hour: resolveHour(parsed, matchFor('dayPeriod')?.values),
    minute,
    second,
    millisecond: fraction && Math.floor(fraction / 1e6),
    nanos: fraction && fraction % 1e6,
    offset,
  }
  const isInstant = offset !== undefined && date.hour !== undefined && date.epochDay !== undefined
  return isInstant ? { ...date, epochMs: toWallTime(date) - offset * MINUTE_MS } : date
}

/** Whether a match, which was parsed as `value`, agrees with the field's `actual` value in the resolved date. */
function isConsistent({ token, values }: TokenMatch, value: number, actual: number): boolean {
  if (token.field === 'dayPeriod') return isInPeriod(actual, values)
  // Only Unix seconds can have decimals.
  if (Math.abs(actual - value) < 1) return true
  return token.kind === 'number' && toDisplayValue(token, actual) === values[0]
}

/** In "2026-W01", a calendar year means the year of the week, which may start in December. */
const usesYearAsWeekYear = (parsed: ParsedFields) =>
  (parsed.week ?? parsed.isoWeek) &&
  !(parsed.weekYear ?? parsed.isoWeekYear ?? parsed.month ?? parsed.dayOfYear)

/** Parses a text by a pattern, and checks each field against the calendar and against the other fields. */
export function readDate(text: unknown, pattern: Pattern, defaults: Defaults) {
  const { rules } = pattern
  const { input, matches } = matchPattern(textOf(text), pattern)
  const values = matches.map((match) => fieldValue(input, match, defaults))
  const parsed = collectFields(matches, values, rules)
  const date: PartialDateTime =
    fromUnixTime(input, parsed, rules, defaults.zone) ?? fromFields(input, matches, parsed, rules, defaults)
  for (const [index, match] of matches.entries()) {
    const { field } = match.token
    const isComparable = !(field.startsWith('year') && usesYearAsWeekYear(parsed))
    const actual = (isComparable ? FIELD_GETTERS[field](date, rules) : undefined) ?? (parsed[field] as number)
    if (!isConsistent(match, values[index], actual))
      fail(input, 'invalid-date', match.position, 'this does not match the rest of the date')
  }
  return { input, date, parsed }
}
