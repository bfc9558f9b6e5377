import { type CallSettings, definePlugin, type MomentInput } from '@timewords/core'
import {
  isNativeTimeZoneId,
  isValidTime,
  isValidTimeZoneId,
  isValidUTCOffset,
  type TimeOfDay,
  type TimeZoneId,
  type UTCOffset,
} from './guards'
import { convertDate, formatDate, formatDateRange, parseDate } from './methods'
import type { ConvertDateOptions, DateOptions, DateParts, ParseDateOptions } from './options'

export type { ConvertDateOptions, DateOptions, DateParts, ParseDateOptions, TimeOfDay, TimeZoneId, UTCOffset }

/** What the `date` plugin adds to a core. */
export interface DateMethods {
  /**
   * Writes a moment by a pattern of Unicode tokens, or as Intl.DateTimeFormat options say.
   *
   * @example
   * core.formatDate('2025-06-01', 'EEEE, do MMMM yyyy') // "Sunday, 1st June 2025"
   */
  formatDate(moment: MomentInput, pattern: string | Intl.DateTimeFormatOptions, options?: DateOptions): string
  /**
   * Writes two moments with Intl.DateTimeFormat options. The parts that they share appear once.
   *
   * @example
   * core.formatDateRange('2026-06-01', '2026-06-05', { dateStyle: 'medium' }) // "Jun 1 – 5, 2026"
   */
  formatDateRange(
    start: MomentInput,
    end: MomentInput,
    format?: Intl.DateTimeFormatOptions,
    options?: CallSettings,
  ): string
  /**
   * Reads what `formatDate` writes: strict about the calendar, tolerant of letter case and spacing.
   * Of a list of patterns, the first that fits wins.
   *
   * @example
   * core.parseDate('31/05/2025', 'dd/MM/yyyy', { timeZone: 'UTC' }) // the Date of 2025-05-31T00:00Z
   */
  parseDate(text: string, pattern: string | readonly string[], options?: ParseDateOptions): Date
  /**
   * Rewrites a date from one pattern to another, with no `Date` and no time zone between.
   *
   * @example
   * core.convertDate('20250425', 'yyyyMMdd', 'dd/MM/yyyy') // "25/04/2025"
   */
  convertDate(text: string, from: string, to: string, options?: ConvertDateOptions): string
  /**
   * Whether a value is a 24-hour `HH:mm`.
   *
   * @example
   * core.isValidTime('14:30') // true
   */
  isValidTime(value: unknown): value is TimeOfDay
  /**
   * Whether a value is `UTC±HH:mm`, within 14 hours.
   *
   * @example
   * core.isValidUTCOffset('UTC+05:30') // true
   */
  isValidUTCOffset(value: unknown): value is UTCOffset
  /**
   * Whether a value is an IANA zone's name or legacy alias, in its exact letter case.
   *
   * @example
   * core.isValidTimeZoneId('Asia/Calcutta') // true
   */
  isValidTimeZoneId(value: unknown): value is TimeZoneId
  /**
   * Whether a value is in this engine's `Intl.supportedValuesOf('timeZone')`.
   *
   * @example
   * core.isNativeTimeZoneId('Asia/Dhaka') // true
   */
  isNativeTimeZoneId(value: unknown): value is TimeZoneId
}

declare module 'timewords' {
  interface DefaultMethods extends DateMethods {}
}

const methods = {
  formatDate,
  formatDateRange,
  parseDate,
  convertDate,
  isValidTime,
  isValidUTCOffset,
  isValidTimeZoneId,
  isNativeTimeZoneId,
}

/**
 * The plugin that writes and reads dates by pattern.
 * It cannot be called: give it to `extend`, or import the function `formatDate` from `timewords/functions`.
 *
 * @example
 * createCore().extend(date).formatDate('2025-01-15', 'd MMMM', { locale: 'ru' }) // "15 января"
 */
export const date = /* @__PURE__ */ definePlugin<DateMethods>({
  name: 'timewords/date',
  methods: /* @__PURE__ */ Object.keys(methods) as (keyof DateMethods)[],
  setup: () => methods,
})

export default date
