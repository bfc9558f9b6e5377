import { type DurationFields, type DurationInput, definePlugin } from '@timewords/core'
import { parseDuration, toISODuration, toMilliseconds, toSeconds, tryParseDuration } from './methods'
import { isTimeWithUnit, ms, type TimeWithUnit } from './ms'
import type { MsOptions, ParseOptions, ParseRelativeOptions, ParseResult } from './options'
import { parseRelative } from './relative/parse-relative'

export type { ParseOptions, ParseRelativeOptions, ParseResult, TimeWithUnit }

/** What the `parse` plugin adds to a core. */
export interface ParseMethods {
  /**
   * Reads shorthand, words, ISO 8601 or a clock, and returns the non-zero fields as written. Never guesses.
   *
   * @example
   * core.parseDuration('1h30') // { hours: 1, minutes: 30 }
   */
  parseDuration(text: string, options?: ParseOptions): DurationFields
  /**
   * The same, but it returns an error in the text instead of throwing it.
   *
   * @example
   * core.tryParseDuration('5 parsecs') // { ok: false, error }, with error.index 2
   */
  tryParseDuration(text: string, options?: ParseOptions): ParseResult
  /**
   * The milliseconds in a text or any other duration.
   *
   * @example
   * core.toMilliseconds('1,5 h') // 5400000
   */
  toMilliseconds(duration: DurationInput, options?: ParseOptions): number
  /**
   * The seconds in a text or any other duration.
   *
   * @example
   * core.toSeconds('30m') // 1800
   */
  toSeconds(duration: DurationInput, options?: ParseOptions): number
  /**
   * A text or any other duration as ISO 8601.
   *
   * @example
   * core.toISODuration('1.5 hours') // "PT1H30M"
   */
  toISODuration(duration: DurationInput, options?: ParseOptions): string
  /**
   * Reads a moment that is told from now, as `relative` and `calendar` write it or as people do. Never guesses.
   *
   * @example
   * core.parseRelative('2 hours ago', { now: '2026-06-18T12:00Z' }) // 2026-06-18T10:00Z, as a Date
   * core.parseRelative('morgen um 9:15', { locale: 'de', timeZone: 'Europe/Berlin' })
   */
  parseRelative(text: string, options?: ParseRelativeOptions): Date
  /**
   * The `ms` package's function, with months added. It throws on bad input.
   *
   * @example
   * core.ms('2 days') // 172800000
   * core.ms(60_000, { long: true }) // "1 minute"
   */
  ms(text: string, options?: MsOptions): number
  ms(milliseconds: number, options?: MsOptions): string
  ms(value: string | number, options?: MsOptions): string | number
  /**
   * Whether a value is one number and one English unit.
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
 * The plugin that reads durations and relative time from text.
 * It cannot be called: give it to `extend`, or import the function `parseDuration` from `timewords/functions`.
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
