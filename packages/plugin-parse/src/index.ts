import {
  type Context,
  type DurationFields,
  type DurationInput,
  definePlugin,
  TimewordsError,
} from '@timewords/core'
import { optionsOf } from '@timewords/core/options'
import { millisecondsIn, secondsIn } from '@timewords/time/arithmetic/total'
import { type Lengths, lengthsOf } from '@timewords/time/arithmetic/unit-lengths'
import { wholeFields } from '@timewords/time/arithmetic/whole-fields'
import { writeIso } from '@timewords/time/arithmetic/write-iso'
import { readDuration } from '@timewords/time/read/duration'
import { UNIT_NAMES } from '@timewords/time/units'
import type { Duration } from '@timewords/time/values'
import { isTimeWithUnit, readMs, type TimeWithUnit, writeMs } from './ms'
import type { ParseOptions } from './options'
import { readText } from './read-text'

export type { ParseOptions, TimeWithUnit }

/** What `tryParseDuration` returns. */
export type ParseResult =
  { ok: true; value: DurationFields } | { ok: false; error: TimewordsError & { index: number } }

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
   * The same, with a fault in the text returned in place of thrown.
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
   * The `ms` package's function, with months added. It throws on bad input.
   *
   * @example
   * core.ms('2 days') // 172800000
   * core.ms(60_000, { long: true }) // "1 minute"
   */
  ms(text: string, options?: { long?: boolean | undefined }): number
  ms(milliseconds: number, options?: { long?: boolean | undefined }): string
  ms(value: string | number, options?: { long?: boolean | undefined }): string | number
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

function parseDuration(context: Context, text: unknown, options: ParseOptions): DurationFields {
  const value: DurationFields = {}
  readText(context, text, options).forEach((count, unit) => {
    if (count) value[UNIT_NAMES[unit]] = count
  })
  return value
}

function convert<Result>(
  context: Context,
  value: unknown,
  options: ParseOptions,
  write: (duration: Duration, lengths: Lengths) => Result,
) {
  const lengths = lengthsOf(options.unitLengths ?? context.settings.unitLengths)
  if (typeof value === 'string')
    return write({ fields: readText(context, value, options), asGiven: true }, lengths)
  return write(readDuration(value, options.timeZone ?? context.settings.timeZone), lengths)
}

const toIso = (duration: Duration, lengths: Lengths) => writeIso(wholeFields(duration, lengths))

function ms(value: string | number, options?: { long?: boolean | undefined }) {
  return typeof value === 'string' ? readMs(value) : writeMs(value, optionsOf(options).long)
}

/**
 * The plugin that reads durations from text.
 *
 * @example
 * createCore().extend(parse).toMilliseconds('2 Stunden', { locale: 'de' }) // 7200000
 */
export const parse = /* @__PURE__ */ definePlugin<ParseMethods>({
  name: 'timewords/parse',
  methods: [
    'parseDuration',
    'tryParseDuration',
    'toMilliseconds',
    'toSeconds',
    'toISODuration',
    'ms',
    'isTimeWithUnit',
  ],
  setup: () => ({
    parseDuration(text, options) {
      return parseDuration(this, text, optionsOf(options))
    },
    tryParseDuration(text, options) {
      try {
        return { ok: true, value: parseDuration(this, text, optionsOf(options)) }
      } catch (error) {
        // Only a fault in the text has a position. A bad option is still thrown.
        if (error instanceof TimewordsError && error.index !== undefined)
          return { ok: false, error } as ParseResult
        throw error
      }
    },
    toMilliseconds(duration, options) {
      return convert(this, duration, optionsOf(options), millisecondsIn)
    },
    toSeconds(duration, options) {
      return convert(this, duration, optionsOf(options), secondsIn)
    },
    toISODuration(duration, options) {
      return convert(this, duration, optionsOf(options), toIso)
    },
    ms: ms as ParseMethods['ms'],
    isTimeWithUnit,
  }),
})

export default parse
