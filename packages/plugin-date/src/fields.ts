import type { DateParts } from './options'

/** All that is known of a date. From a moment that is everything; from text, only what the text had. */
export interface Known extends Partial<DateParts> {
  /** Nanoseconds past the millisecond. */
  nanos?: number
  /** These two stand in for `month` and `hour` where the text did not settle those. */
  quarter?: number
  hourOfPeriod?: number
  dayPeriod?: number
}

/** What a token can show, and how each follows from what is known. */
export const FIELDS = {
  year: (known) => known.year,
  twoDigitYear: ({ year }) => year && Math.abs(year) % 100,
  quarter: ({ month, quarter }) => (month ? Math.ceil(month / 3) : quarter),
  month: (known) => known.month,
  day: (known) => known.day,
  weekday: (known) => known.weekday,
  dayPeriod: ({ hour, dayPeriod }) => (hour === undefined ? dayPeriod : Number(hour >= 12)),
  hour: (known) => known.hour,
  hourOfPeriod: ({ hour, hourOfPeriod }) => (hour === undefined ? hourOfPeriod : hour % 12),
  minute: (known) => known.minute,
  second: (known) => known.second,
  /** In nanoseconds. */
  fraction: ({ millisecond, nanos = 0 }) =>
    millisecond === undefined ? undefined : millisecond * 1e6 + nanos,
  offset: (known) => known.offset,
} satisfies Record<string, (known: Known) => number | undefined>

export type Field = keyof typeof FIELDS
