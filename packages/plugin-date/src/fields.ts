import { GREGORIAN } from '@timewords/time/calendar/calendars'
import { type Day, dateTimeAt, dayAt, type WallTime } from '@timewords/time/calendar/gregorian'
import { MINUTE_MS, SECOND_MS } from '@timewords/time/units'
import type { DateParts } from './options'
import { type Counting, ISO_COUNTING, placeInWeek, weekAt } from './weeks'

export interface Whole extends DateParts {
  /** Nanoseconds past the millisecond. */
  nanos: number
  epochDay: Day
  epochMs: number
}

/** All that is known of a date. From a moment that is everything; from text, only what the text had. */
export type Known = { [Name in keyof Whole]?: Whole[Name] | undefined }

export function knownAt(wall: WallTime, epochMs: number, nanos: number, { calendar }: Counting): Whole {
  const { year, month, day, weekday, hour, minute, second, millisecond } = dateTimeAt(wall)
  const offset = (wall - epochMs) / MINUTE_MS
  const epochDay = dayAt(wall)
  const all = {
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
  return calendar === GREGORIAN ? all : Object.assign(all, calendar.dateOf(epochDay))
}

export type Derive = (known: Known, counting: Counting) => number | undefined

/** A field that follows from one part, where that is known. */
const from =
  (part: keyof Whole, derive: (value: number, counting: Counting) => number): Derive =>
  (known, counting) => {
    const value = known[part]
    return value === undefined ? undefined : derive(value, counting)
  }

/** The other calendars have one era, which counts on below 1. */
const isBeforeChrist = (year: number, { calendar }: Counting) => year < 1 && calendar === GREGORIAN

/** What a token can show, and how each follows from what is known. */
export const FIELDS = {
  era: /* @__PURE__ */ from('year', (year, counting) => (isBeforeChrist(year, counting) ? 0 : 1)),
  yearOfEra: /* @__PURE__ */ from('year', (year, counting) =>
    isBeforeChrist(year, counting) ? 1 - year : year,
  ),
  year: (known) => known.year,
  quarter: ({ month }) => month && Math.ceil(month / 3),
  month: (known) => known.month,
  day: (known) => known.day,
  dayOfYear: /* @__PURE__ */ from(
    'epochDay',
    (day, { calendar }) => day - calendar.dayOf(calendar.dateOf(day).year, 1, 0),
  ),
  weekYear: /* @__PURE__ */ from('epochDay', (day, counting) => weekAt(day, counting).year),
  week: /* @__PURE__ */ from('epochDay', (day, counting) => weekAt(day, counting).week),
  isoWeekYear: /* @__PURE__ */ from('epochDay', (day) => weekAt(day, ISO_COUNTING).year),
  isoWeek: /* @__PURE__ */ from('epochDay', (day) => weekAt(day, ISO_COUNTING).week),
  /** 0 is Sunday. */
  weekday: (known) => known.weekday,
  /** 0 is the locale's first day. */
  localWeekday: /* @__PURE__ */ from('weekday', placeInWeek),
  /** The hour, since the finer periods of the day go by it. */
  dayPeriod: (known) => known.hour,
  hour: (known) => known.hour,
  hourOfPeriod: ({ hour }) => hour && hour % 12,
  minute: (known) => known.minute,
  second: (known) => known.second,
  /** In nanoseconds. */
  fraction: ({ millisecond, nanos = 0 }) =>
    millisecond === undefined ? undefined : millisecond * 1e6 + nanos,
  offset: (known) => known.offset,
  epochMs: (known) => known.epochMs,
  /** Before 1970, Moment rounds down and date-fns towards zero. */
  epochSeconds: ({ epochMs }) => epochMs && Math.floor(epochMs / SECOND_MS),
  truncatedSeconds: ({ epochMs }) => epochMs && Math.trunc(epochMs / SECOND_MS),
} satisfies Record<string, Derive>

export type Field = keyof typeof FIELDS

/** The fields that a text gave, whether or not they add up to a date. */
export type Said = { [Name in Field]?: number | undefined }
