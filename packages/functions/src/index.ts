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
 * Registers a table on the default core, whose tables these functions use.
 *
 * @example
 * import ka from 'timewords/locales/ka'
 * addLocale(ka)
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
 * The text of `humanize` in pieces.
 *
 * @example
 * humanizeToParts({ hours: 2 })[0] // { type: 'integer', value: '2', unit: 'hour' }
 */
export const humanizeToParts: HumanizeMethods['humanizeToParts'] = /* @__PURE__ */ onDefaultCore(
  humanizeMethods.humanizeToParts,
)

/**
 * Formats a range of durations in words.
 *
 * @example
 * humanizeRange({ minutes: 25 }, { minutes: 35 }) // "25–35 minutes"
 */
export const humanizeRange: HumanizeMethods['humanizeRange'] = /* @__PURE__ */ onDefaultCore(
  humanizeMethods.humanizeRange,
)

/**
 * Drops the compiled formatters of `humanize`. No result changes.
 *
 * @example
 * clearDurationHumanizerCache()
 */
export const clearDurationHumanizerCache: HumanizeMethods['clearDurationHumanizerCache'] =
  humanizeMethods.clearDurationHumanizerCache

/**
 * How many compiled formatters `humanize` keeps.
 *
 * @example
 * getDurationHumanizerCacheStats().durationFormat.maxSize // 200
 */
export const getDurationHumanizerCacheStats: HumanizeMethods['getDurationHumanizerCacheStats'] =
  humanizeMethods.getDurationHumanizerCacheStats

/**
 * Formats how long ago, or how far ahead, a date is.
 *
 * @example
 * relative(Date.now() - 300_000) // "5 minutes ago"
 */
export const relative: RelativeMethods['relative'] = /* @__PURE__ */ onDefaultCore(relativeMethods.relative)

/**
 * The text of `relative` in pieces.
 *
 * @example
 * relativeToParts(0, { now: 300_000 })[0] // { type: 'integer', value: '5', unit: 'minute' }
 */
export const relativeToParts: RelativeMethods['relativeToParts'] = /* @__PURE__ */ onDefaultCore(
  relativeMethods.relativeToParts,
)

/**
 * Names a day and its time as people do.
 *
 * @example
 * calendar('2026-06-22 15:32', { now: '2026-06-18 12:00' }) // "next Monday at 3:32 PM"
 */
export const calendar: RelativeMethods['calendar'] = /* @__PURE__ */ onDefaultCore(relativeMethods.calendar)

/**
 * Shows a duration as a timer does.
 *
 * @example
 * clock(299_000) // "4:59"
 */
export const clock: ClockMethods['clock'] = /* @__PURE__ */ onDefaultCore(clockMethods.clock)

/**
 * The text of `clock` in pieces.
 *
 * @example
 * clockToParts(299_000)[0] // { type: 'integer', value: '4', unit: 'minute' }
 */
export const clockToParts: ClockMethods['clockToParts'] = /* @__PURE__ */ onDefaultCore(
  clockMethods.clockToParts,
)

/**
 * Formats a duration by a template.
 *
 * @example
 * formatDuration({ days: 2, minutes: 5 }, 'h[h] mm[m]') // "48h 05m"
 */
export const formatDuration: ClockMethods['formatDuration'] = /* @__PURE__ */ onDefaultCore(
  clockMethods.formatDuration,
)

/**
 * Reads a duration from text, or throws.
 *
 * @example
 * parseDuration('1h30') // { hours: 1, minutes: 30 }
 */
export const parseDuration: ParseMethods['parseDuration'] = /* @__PURE__ */ onDefaultCore(
  parseMethods.parseDuration,
)

/**
 * Reads a duration from text, and returns an error instead of throwing it.
 *
 * @example
 * tryParseDuration('soon').ok // false
 */
export const tryParseDuration: ParseMethods['tryParseDuration'] = /* @__PURE__ */ onDefaultCore(
  parseMethods.tryParseDuration,
)

/**
 * The length of a duration or its text, in milliseconds.
 *
 * @example
 * toMilliseconds('2s') // 2000
 */
export const toMilliseconds: ParseMethods['toMilliseconds'] = /* @__PURE__ */ onDefaultCore(
  parseMethods.toMilliseconds,
)

/**
 * The length of a duration or its text, in seconds.
 *
 * @example
 * toSeconds('1h30') // 5400
 */
export const toSeconds: ParseMethods['toSeconds'] = /* @__PURE__ */ onDefaultCore(parseMethods.toSeconds)

/**
 * A duration or its text in ISO 8601.
 *
 * @example
 * toISODuration('1h30') // "PT1H30M"
 */
export const toISODuration: ParseMethods['toISODuration'] = /* @__PURE__ */ onDefaultCore(
  parseMethods.toISODuration,
)

/**
 * Reads a date from text such as "2 hours ago".
 *
 * @example
 * parseRelative('2 hours ago', { now: 7_200_000 }).getTime() // 0
 */
export const parseRelative: ParseMethods['parseRelative'] = /* @__PURE__ */ onDefaultCore(
  parseMethods.parseRelative,
)

/**
 * Works as the `ms` package does.
 *
 * @example
 * ms('2 days') // 172800000
 */
export const ms: ParseMethods['ms'] = parseMethods.ms as ParseMethods['ms']

/**
 * Whether `ms` can read a value as a number with a unit.
 *
 * @example
 * isTimeWithUnit('2h') // true
 */
export const isTimeWithUnit: ParseMethods['isTimeWithUnit'] = parseMethods.isTimeWithUnit

/**
 * Formats a date by a pattern, or by Intl.DateTimeFormat options.
 *
 * @example
 * formatDate('2026-06-18', 'd MMMM y') // "18 June 2026"
 */
export const formatDate: DateMethods['formatDate'] = /* @__PURE__ */ onDefaultCore(dateMethods.formatDate)

/**
 * Formats two dates as one range.
 *
 * @example
 * formatDateRange('2026-06-01', '2026-06-05', { dateStyle: 'medium' }) // "Jun 1 – 5, 2026"
 */
export const formatDateRange: DateMethods['formatDateRange'] = /* @__PURE__ */ onDefaultCore(
  dateMethods.formatDateRange,
)

/**
 * Reads a date by a pattern, or throws.
 *
 * @example
 * parseDate('18/06/2026', 'dd/MM/yyyy').getDate() // 18
 */
export const parseDate: DateMethods['parseDate'] = /* @__PURE__ */ onDefaultCore(dateMethods.parseDate)

/**
 * Rewrites a date from one pattern in another.
 *
 * @example
 * convertDate('18/06/2026', 'dd/MM/yyyy', 'yyyy-MM-dd') // "2026-06-18"
 */
export const convertDate: DateMethods['convertDate'] = /* @__PURE__ */ onDefaultCore(dateMethods.convertDate)

/**
 * Whether a value is a time of day.
 *
 * @example
 * isValidTime('23:59') // true
 */
export const isValidTime: DateMethods['isValidTime'] = dateMethods.isValidTime

/**
 * Whether a value is an offset from UTC.
 *
 * @example
 * isValidUTCOffset('UTC+05:30') // true
 */
export const isValidUTCOffset: DateMethods['isValidUTCOffset'] = dateMethods.isValidUTCOffset

/**
 * Whether a value is the name of a time zone.
 *
 * @example
 * isValidTimeZoneId('Europe/Berlin') // true
 */
export const isValidTimeZoneId: DateMethods['isValidTimeZoneId'] = dateMethods.isValidTimeZoneId

/**
 * Whether this engine's Intl has a time zone.
 *
 * @example
 * isNativeTimeZoneId('Europe/Berlin') // true
 */
export const isNativeTimeZoneId: DateMethods['isNativeTimeZoneId'] = dateMethods.isNativeTimeZoneId
