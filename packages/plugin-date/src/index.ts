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

/** The methods that the `date` plugin adds to a core. */
export interface DateMethods {
  /**
   * Formats a date with a pattern of Unicode tokens, or with Intl.DateTimeFormat options.
   *
   * @example
   * core.formatDate('2025-06-01', 'EEEE, do MMMM yyyy') // "Sunday, 1st June 2025"
   */
  formatDate(date: MomentInput, pattern: string | Intl.DateTimeFormatOptions, options?: DateOptions): string
  /**
   * Formats two dates as one range, with Intl.DateTimeFormat options. The parts that they share appear once.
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
   * Parses a date with a pattern. It ignores letter case and spacing, and throws if the text does not match or the
   * date does not exist. If you pass a list of patterns, the first one that matches is used.
   *
   * @example
   * core.parseDate('31/05/2025', 'dd/MM/yyyy', { timeZone: 'UTC' }).toISOString() // "2025-05-31T00:00:00.000Z"
   */
  parseDate(text: string, pattern: string | readonly string[], options?: ParseDateOptions): Date
  /**
   * Converts a date string from one pattern to another. It uses no `Date` and no time zone.
   *
   * @example
   * core.convertDate('20250425', 'yyyyMMdd', 'dd/MM/yyyy') // "25/04/2025"
   */
  convertDate(text: string, from: string, to: string, options?: ConvertDateOptions): string
  /**
   * Checks whether a value is a time in the form `HH:mm`, on a 24-hour clock.
   *
   * @example
   * core.isValidTime('14:30') // true
   */
  isValidTime(value: unknown): value is TimeOfDay
  /**
   * Checks whether a value is an offset in the form `UTC±HH:mm`, of at most 14 hours.
   *
   * @example
   * core.isValidUTCOffset('UTC+05:30') // true
   */
  isValidUTCOffset(value: unknown): value is UTCOffset
  /**
   * Checks whether a value is an IANA time zone name or a legacy alias. Letter case must match exactly.
   *
   * @example
   * core.isValidTimeZoneId('Asia/Calcutta') // true
   */
  isValidTimeZoneId(value: unknown): value is TimeZoneId
  /**
   * Checks whether a value is in this engine's `Intl.supportedValuesOf('timeZone')`.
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
 * The plugin that formats and parses dates with patterns.
 * You cannot call a plugin. Pass it to `extend`, or import the function `formatDate` from `timewords/functions`.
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
