import { type Context, core, type LocaleTable } from '@timewords/core'
import { contextOf } from '@timewords/core/core'
import type { ClockMethods } from '@timewords/plugin-clock'
import * as clockMethods from '@timewords/plugin-clock/methods'
import type { DateMethods } from '@timewords/plugin-date'
import * as dateMethods from '@timewords/plugin-date/methods'
import type { HumanizeMethods } from '@timewords/plugin-humanize'
import * as humanizeMethods from '@timewords/plugin-humanize/methods'
import type { ParseMethods } from '@timewords/plugin-parse'
import * as parseMethods from '@timewords/plugin-parse/methods'
import type { RelativeMethods } from '@timewords/plugin-relative'
import * as relativeMethods from '@timewords/plugin-relative/methods'

/** Calls a plugin's method with the settings and tables of the default core. It adds nothing to that core. */
const onDefaultCore =
  <Args extends unknown[], Result>(method: (this: Context, ...args: Args) => Result) =>
  (...args: Args) =>
    method.apply(contextOf(core), args)

/**
 * Registers a locale table for these functions. The table is stored on the default core.
 *
 * @example
 * import ka from 'timewords/locales/ka'
 * addLocale(ka)
 * humanize({ hours: 2 }, { locale: 'ka' }) // "2 საათი"
 */
export function addLocale(table: LocaleTable | { default: LocaleTable }): void {
  core.addLocale(table)
}

/**
 * Formats a duration in words.
 *
 * @example
 * humanize(9_000_000) // "2 hours and 30 minutes"
 */
export const humanize: HumanizeMethods['humanize'] = /* @__PURE__ */ onDefaultCore(humanizeMethods.humanize)

/**
 * Returns the text of `humanize` as a list of parts, so that you can style numbers and words separately.
 *
 * @example
 * humanizeToParts({ hours: 2 })[0] // { type: 'integer', value: '2', unit: 'hour' }
 */
export const humanizeToParts: HumanizeMethods['humanizeToParts'] = /* @__PURE__ */ onDefaultCore(
  humanizeMethods.humanizeToParts,
)

/**
 * Formats a range of durations in words. If both ends have the same unit, that unit is written once.
 *
 * @example
 * humanizeRange({ minutes: 25 }, { minutes: 35 }) // "25–35 minutes"
 */
export const humanizeRange: HumanizeMethods['humanizeRange'] = /* @__PURE__ */ onDefaultCore(
  humanizeMethods.humanizeRange,
)

/**
 * Empties the cache of `humanize` formatters, which all cores share. Results do not change.
 *
 * @example
 * clearDurationHumanizerCache()
 */
export const clearDurationHumanizerCache: HumanizeMethods['clearDurationHumanizerCache'] =
  humanizeMethods.clearDurationHumanizerCache

/**
 * Returns the number of `humanize` formatters in the cache as `size`. The count stops at `maxSize`.
 *
 * @example
 * getDurationHumanizerCacheStats().durationFormat.maxSize // 200
 */
export const getDurationHumanizerCacheStats: HumanizeMethods['getDurationHumanizerCacheStats'] =
  humanizeMethods.getDurationHumanizerCacheStats

/**
 * Formats a date as relative time, such as "5 minutes ago" or "in 3 days". It also accepts a duration from now.
 *
 * @example
 * relative(Date.now() - 300_000) // "5 minutes ago"
 */
export const relative: RelativeMethods['relative'] = /* @__PURE__ */ onDefaultCore(relativeMethods.relative)

/**
 * Returns the text of `relative` as a list of parts, so that you can style numbers and words separately.
 *
 * @example
 * relativeToParts(0, { now: 300_000 })[0] // { type: 'integer', value: '5', unit: 'minute' }
 */
export const relativeToParts: RelativeMethods['relativeToParts'] = /* @__PURE__ */ onDefaultCore(
  relativeMethods.relativeToParts,
)

/**
 * Formats a date as an everyday phrase, such as "yesterday at 3:32 PM". Outside the last, current and next week,
 * the result is only the date.
 *
 * @example
 * calendar('2026-06-22 15:32', { now: '2026-06-18 12:00' }) // "next Monday at 3:32 PM"
 */
export const calendar: RelativeMethods['calendar'] = /* @__PURE__ */ onDefaultCore(relativeMethods.calendar)

/**
 * Formats a duration as a clock, such as "4:59". Hours do not restart at 24, so 40 hours is "40:00:00".
 *
 * @example
 * clock(299_000) // "4:59"
 */
export const clock: ClockMethods['clock'] = /* @__PURE__ */ onDefaultCore(clockMethods.clock)

/**
 * Returns the text of `clock` as a list of parts, so that you can style each field separately.
 *
 * @example
 * clockToParts(299_000)[0] // { type: 'integer', value: '4', unit: 'minute' }
 */
export const clockToParts: ClockMethods['clockToParts'] = /* @__PURE__ */ onDefaultCore(
  clockMethods.clockToParts,
)

/**
 * Formats a duration with a template. The tokens are `y M w d h m s S`. Repeat a token to pad it with zeros, and
 * put literal text in `[brackets]`. The largest token includes all larger units, and the smallest is rounded.
 *
 * @example
 * formatDuration({ days: 2, minutes: 5 }, 'h[h] mm[m]') // "48h 05m"
 */
export const formatDuration: ClockMethods['formatDuration'] = /* @__PURE__ */ onDefaultCore(
  clockMethods.formatDuration,
)

/**
 * Parses a duration from shorthand, words, ISO 8601 or a clock, and returns its non-zero fields as they were
 * written. It throws a `TimewordsError` if the text is invalid or ambiguous.
 *
 * @example
 * parseDuration('1h30') // { hours: 1, minutes: 30 }
 */
export const parseDuration: ParseMethods['parseDuration'] = /* @__PURE__ */ onDefaultCore(
  parseMethods.parseDuration,
)

/**
 * Works like `parseDuration`, but returns `{ ok: false, error }` for invalid text instead of throwing.
 *
 * @example
 * tryParseDuration('soon').ok // false
 */
export const tryParseDuration: ParseMethods['tryParseDuration'] = /* @__PURE__ */ onDefaultCore(
  parseMethods.tryParseDuration,
)

/**
 * Converts a duration, or text such as "1h 30m", to milliseconds. It throws if the input is invalid.
 *
 * @example
 * toMilliseconds('2s') // 2000
 */
export const toMilliseconds: ParseMethods['toMilliseconds'] = /* @__PURE__ */ onDefaultCore(
  parseMethods.toMilliseconds,
)

/**
 * Converts a duration, or text such as "1h 30m", to seconds. It throws if the input is invalid.
 *
 * @example
 * toSeconds('1h30') // 5400
 */
export const toSeconds: ParseMethods['toSeconds'] = /* @__PURE__ */ onDefaultCore(parseMethods.toSeconds)

/**
 * Converts a duration, or text such as "1h 30m", to an ISO 8601 string. It throws if the input is invalid.
 *
 * @example
 * toISODuration('1h30') // "PT1H30M"
 */
export const toISODuration: ParseMethods['toISODuration'] = /* @__PURE__ */ onDefaultCore(
  parseMethods.toISODuration,
)

/**
 * Reads a date from text such as "2 hours ago" or "Oct 2 at 3pm".
 *
 * @example
 * parseRelative('2 hours ago', { now: 7_200_000 }).getTime() // 0
 */
export const parseRelative: ParseMethods['parseRelative'] = /* @__PURE__ */ onDefaultCore(
  parseMethods.parseRelative,
)

/**
 * Converts text to milliseconds, or milliseconds to text, like the `ms` package. It also accepts months, and it
 * throws if the input is invalid.
 *
 * @example
 * ms('2 days') // 172800000
 */
export const ms: ParseMethods['ms'] = parseMethods.ms as ParseMethods['ms']

/**
 * Checks whether a value is a string with one number and one English unit, which `ms` can parse.
 *
 * @example
 * isTimeWithUnit('2h') // true
 */
export const isTimeWithUnit: ParseMethods['isTimeWithUnit'] = parseMethods.isTimeWithUnit

/**
 * Formats a date with a pattern of Unicode tokens, or with Intl.DateTimeFormat options.
 *
 * @example
 * formatDate('2026-06-18', 'd MMMM y') // "18 June 2026"
 */
export const formatDate: DateMethods['formatDate'] = /* @__PURE__ */ onDefaultCore(dateMethods.formatDate)

/**
 * Formats two dates as one range, with Intl.DateTimeFormat options. The parts that they share appear once.
 *
 * @example
 * formatDateRange('2026-06-01', '2026-06-05', { dateStyle: 'medium' }) // "Jun 1 – 5, 2026"
 */
export const formatDateRange: DateMethods['formatDateRange'] = /* @__PURE__ */ onDefaultCore(
  dateMethods.formatDateRange,
)

/**
 * Parses a date with a pattern. It ignores letter case and spacing, and throws if the text does not match or the
 * date does not exist. If you pass a list of patterns, the first one that matches is used.
 *
 * @example
 * parseDate('18/06/2026', 'dd/MM/yyyy').getDate() // 18
 */
export const parseDate: DateMethods['parseDate'] = /* @__PURE__ */ onDefaultCore(dateMethods.parseDate)

/**
 * Converts a date string from one pattern to another. It uses no `Date` and no time zone.
 *
 * @example
 * convertDate('18/06/2026', 'dd/MM/yyyy', 'yyyy-MM-dd') // "2026-06-18"
 */
export const convertDate: DateMethods['convertDate'] = /* @__PURE__ */ onDefaultCore(dateMethods.convertDate)

/**
 * Checks whether a value is a time in the form `HH:mm`, on a 24-hour clock.
 *
 * @example
 * isValidTime('23:59') // true
 */
export const isValidTime: DateMethods['isValidTime'] = dateMethods.isValidTime

/**
 * Checks whether a value is an offset in the form `UTC±HH:mm`, of at most 14 hours.
 *
 * @example
 * isValidUTCOffset('UTC+05:30') // true
 */
export const isValidUTCOffset: DateMethods['isValidUTCOffset'] = dateMethods.isValidUTCOffset

/**
 * Checks whether a value is an IANA time zone name or a legacy alias. Letter case must match exactly.
 *
 * @example
 * isValidTimeZoneId('Europe/Berlin') // true
 */
export const isValidTimeZoneId: DateMethods['isValidTimeZoneId'] = dateMethods.isValidTimeZoneId

/**
 * Checks whether a value is in this engine's `Intl.supportedValuesOf('timeZone')`.
 *
 * @example
 * isNativeTimeZoneId('Europe/Berlin') // true
 */
export const isNativeTimeZoneId: DateMethods['isNativeTimeZoneId'] = dateMethods.isNativeTimeZoneId
