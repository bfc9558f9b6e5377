import { BUDDHIST, BUDDHIST_YEARS_AHEAD, GREGORIAN } from '@timewords/time/calendar/calendars'
import { type Day, dateTimeAt, dayAt, type WallTime } from '@timewords/time/calendar/gregorian'
import { MINUTE_MS, SECOND_MS } from '@timewords/time/units'
import type { DateParts } from '../options'
import { dayOfYear, type FormatRules, ISO_RULES, indexInWeek, weekAt } from './weeks'

export interface DateTime extends DateParts {
  /** Nanoseconds past the millisecond. */
  nanos: number
  epochDay: Day
  epochMs: number
}

/** A date in which parts may be missing, because the parsed text did not have them. */
export type PartialDateTime = { [Name in keyof DateTime]?: DateTime[Name] | undefined }

export function toDateTime(wall: WallTime, epochMs: number, nanos: number, rules: FormatRules): DateTime {
  const { year, month, day, weekday, hour, minute, second, millisecond } = dateTimeAt(wall)
  const offset = (wall - epochMs) / MINUTE_MS
  const epochDay = dayAt(wall)
  const dateTime = {
    year,
    month,
    day,
    weekday,
    hour,
    minute,
    second,
    millisecond,
    offset,
    nanos,
    epochDay,
    epochMs,
  }
  return rules.calendar === GREGORIAN ? dateTime : Object.assign(dateTime, rules.calendar.dateOf(epochDay))
}

export type FieldGetter = (date: PartialDateTime, rules: FormatRules) => number | undefined

/** A getter that computes its field from one part of the date, if that part is present. */
const derived =
  (part: keyof DateTime, derive: (value: number, rules: FormatRules) => number): FieldGetter =>
  (date, rules) => {
    const value = date[part]
    return value === undefined ? undefined : derive(value, rules)
  }

/** The Buddhist and Persian years continue below 1, and Intl's are already those of their era. */
const isBeforeChrist = (year: number, { calendar }: FormatRules) => year < 1 && calendar === GREGORIAN

/** The fields that a token can display, each with the function that gets it from a date. */
export const FIELD_GETTERS = {
  era: /* @__PURE__ */ derived('year', (year, rules) => (isBeforeChrist(year, rules) ? 0 : 1)),
  yearOfEra: /* @__PURE__ */ derived('year', (year, rules) =>
    isBeforeChrist(year, rules) ? 1 - year : year,
  ),
  year: (date) => date.year,
  /** The same in every calendar. */
  buddhistYear({ year, epochDay }, { calendar }) {
    if (epochDay !== undefined) return BUDDHIST.dateOf(epochDay).year
    return year !== undefined && calendar === GREGORIAN ? year + BUDDHIST_YEARS_AHEAD : undefined
  },
  /** A thirteenth month is in the last quarter. */
  quarter: ({ month }) => month && Math.min(Math.ceil(month / 3), 4),
  month: (date) => date.month,
  day: (date) => date.day,
  dayOfYear: /* @__PURE__ */ derived('epochDay', dayOfYear),
  weekYear: /* @__PURE__ */ derived('epochDay', (day, rules) => weekAt(day, rules).year),
  week: /* @__PURE__ */ derived('epochDay', (day, rules) => weekAt(day, rules).week),
  isoWeekYear: /* @__PURE__ */ derived('epochDay', (day) => weekAt(day, ISO_RULES).year),
  isoWeek: /* @__PURE__ */ derived('epochDay', (day) => weekAt(day, ISO_RULES).week),
  /** 0 is Sunday. */
  weekday: (date) => date.weekday,
  /** 0 is the locale's first day. */
  localWeekday: /* @__PURE__ */ derived('weekday', indexInWeek),
  /** The hour, because periods such as "in the evening" are looked up by hour. */
  dayPeriod: (date) => date.hour,
  hour: (date) => date.hour,
  hourOfPeriod: ({ hour }) => hour && hour % 12,
  minute: (date) => date.minute,
  second: (date) => date.second,
  /** In nanoseconds. */
  fraction: ({ millisecond, nanos = 0 }) =>
    millisecond === undefined ? undefined : millisecond * 1e6 + nanos,
  offset: (date) => date.offset,
  epochMs: (date) => date.epochMs,
  /** Before 1970, Moment rounds down and date-fns towards zero. */
  epochSeconds: ({ epochMs }) => epochMs && Math.floor(epochMs / SECOND_MS),
  truncatedSeconds: ({ epochMs }) => epochMs && Math.trunc(epochMs / SECOND_MS),
} satisfies Record<string, FieldGetter>

export type Field = keyof typeof FIELD_GETTERS
