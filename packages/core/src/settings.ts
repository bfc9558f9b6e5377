import type { TimewordsError } from './errors'
import type { MomentInput } from './values'

/**
 * A language tag such as `'pt-BR'`, an `Intl.Locale`, a list of these in order of preference, an Accept-Language
 * header, or `'auto'` for the language of the browser or system.
 */
export type Locale = string | Intl.Locale | readonly (string | Intl.Locale)[]

/**
 * The lengths of the units that have no fixed length. With `'whole'`, a year has 365 days and a month has 30. With
 * `'average'`, a year has 365.25 days and a month is a twelfth of that. An object sets your own lengths, such as
 * `{ hoursPerDay: 8 }` for working days.
 */
export type UnitLengths =
  | 'whole'
  | 'average'
  | { hoursPerDay?: number; daysPerWeek?: number; daysPerMonth?: number; daysPerYear?: number }

/** The settings that you can also pass to a single call. A setting that a call leaves out comes from the core. */
export interface CallSettings {
  /**
   * The language: a tag, a list of tags, an Accept-Language header or `'auto'`. Default: the locale of the provider
   * or the core, if one is set, and otherwise `'en'`.
   */
  locale?: Locale | undefined
  /**
   * The time zone: an IANA name, `'UTC'` or an offset such as `'+05:30'`. Default: the time zone of the provider or
   * the core, if one is set, and otherwise the system time zone.
   */
  timeZone?: string | undefined
  /** The current time, or a function that returns it. Default: the core's `now`, or the system clock. */
  now?: MomentInput | (() => MomentInput) | undefined
  /**
   * The lengths of years, months, weeks and days. Default: `'whole'`, where a year has 365 days and a month has
   * 30.
   */
  unitLengths?: UnitLengths | undefined
}

/** The settings of `createCore` and `core.with`. */
export interface Settings extends CallSettings {
  /**
   * What a formatter does with an invalid value or locale. `'warn'` logs each problem once, `'throw'` throws the
   * error, and a function receives the error each time. If nothing is thrown, the result is a zero duration, `''`
   * for a date, or English text for a locale. Default: `'warn'`.
   */
  onError?: 'warn' | 'throw' | ((error: TimewordsError) => void) | undefined
}
