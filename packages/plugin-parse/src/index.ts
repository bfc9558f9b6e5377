import { type DurationFields, type DurationInput, definePlugin } from '@timewords/core'
import { parseDuration, toISODuration, toMilliseconds, toSeconds, tryParseDuration } from './methods'
import { isTimeWithUnit, ms, type TimeWithUnit } from './ms'
import type { MsOptions, ParseOptions, ParseRelativeOptions, ParseResult } from './options'
import { parseRelative } from './relative/parse-relative'

export type { ParseOptions, ParseRelativeOptions, ParseResult, TimeWithUnit }

/** The methods that the `parse` plugin adds to a core. */
export interface ParseMethods {
  /**
   * Parses a duration from shorthand, words, ISO 8601 or a clock, and returns its non-zero fields as they were
   * written. It throws a `TimewordsError` if the text is invalid or ambiguous.
   *
   * @example
   * core.parseDuration('1h30') // { hours: 1, minutes: 30 }
   */
  parseDuration(text: string, options?: ParseOptions): DurationFields
  /**
   * Works like `parseDuration`, but returns `{ ok: false, error }` for invalid text instead of throwing.
   *
   * @example
   * const result = core.tryParseDuration('5 parsecs')
   * !result.ok && result.error.code // "unknown-unit"
   */
  tryParseDuration(text: string, options?: ParseOptions): ParseResult
  /**
   * Converts a duration, or text such as "1h 30m", to milliseconds. It throws if the input is invalid.
   *
   * @example
   * core.toMilliseconds('1,5 h') // 5400000
   */
  toMilliseconds(duration: DurationInput, options?: ParseOptions): number
  /**
   * Converts a duration, or text such as "1h 30m", to seconds. It throws if the input is invalid.
   *
   * @example
   * core.toSeconds('30m') // 1800
   */
  toSeconds(duration: DurationInput, options?: ParseOptions): number
  /**
   * Converts a duration, or text such as "1h 30m", to an ISO 8601 string. It throws if the input is invalid.
   *
   * @example
   * core.toISODuration('1.5 hours') // "PT1H30M"
   */
  toISODuration(duration: DurationInput, options?: ParseOptions): string
  /**
   * Reads a day, a time of day or a distance from now, such as "Oct 2 at 3pm" or "2 hours ago". It also reads
   * what `relative` and `calendar` write. It throws if the text cannot be read, or if it has two meanings.
   *
   * @example
   * core.parseRelative('2 hours ago', { now: '2026-06-18T12:00Z' }) // 2026-06-18T10:00Z, as a Date
   * core.parseRelative('8am', { now: '2026-06-18T12:00Z', timeZone: 'UTC', tense: 'future' }) // 2026-06-19T08:00Z, as a Date
   * core.parseRelative('morgen um 9:15', { locale: 'de', timeZone: 'Europe/Berlin' })
   */
  parseRelative(text: string, options?: ParseRelativeOptions): Date
  /**
   * Converts text to milliseconds, like the `ms` package. It also accepts months, and it throws if the text is
   * invalid.
   *
   * @example
   * core.ms('2 days') // 172800000
   */
  ms(text: string, options?: MsOptions): number
  /**
   * Formats milliseconds as English text with one unit, like the `ms` package.
   *
   * @example
   * core.ms(60_000, { long: true }) // "1 minute"
   */
  ms(milliseconds: number, options?: MsOptions): string
  /**
   * Converts text to milliseconds, or milliseconds to text.
   *
   * @example
   * ['1s', 1000].map((value) => core.ms(value)) // [1000, '1s']
   */
  ms(value: string | number, options?: MsOptions): string | number
  /**
   * Checks whether a value is a string with one number and one English unit, which `ms` can parse.
   *
   * @example
   * core.isTimeWithUnit('30s') // true
   */
  isTimeWithUnit(value: unknown): value is TimeWithUnit
}

declare module 'timewords' {
  interface DefaultMethods extends ParseMethods {}
}

const methods = {
  parseDuration,
  tryParseDuration,
  toMilliseconds,
  toSeconds,
  toISODuration,
  parseRelative,
  ms: ms as ParseMethods['ms'],
  isTimeWithUnit,
}

/**
 * The plugin that parses durations and relative time from text.
 * You cannot call a plugin. Pass it to `extend`, or import the function `parseDuration` from
 * `timewords/functions`.
 *
 * @example
 * createCore().extend(parse).toMilliseconds('2 Stunden', { locale: 'de' }) // 7200000
 */
export const parse = /* @__PURE__ */ definePlugin<ParseMethods>({
  name: 'timewords/parse',
  methods: /* @__PURE__ */ Object.keys(methods) as (keyof ParseMethods)[],
  setup: () => methods,
})

export default parse
