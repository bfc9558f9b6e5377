import type { TimewordsError } from './errors'
import type { MomentInput } from './values'

/** A tag or an `Intl.Locale`, a list of those in order of preference, an Accept-Language header, or `'auto'` for the environment's. */
export type Locale = string | Intl.Locale | readonly (string | Intl.Locale)[]

/** How long the units of no fixed length are. */
export type UnitLengths =
  | 'whole'
  | 'average'
  | { hoursPerDay?: number; daysPerWeek?: number; daysPerMonth?: number; daysPerYear?: number }

/** The settings that can also be given per call. */
export interface CallSettings {
  /** Default `'en'`. */
  locale?: Locale | undefined
  /** An IANA name, `'UTC'` or an offset such as `'+05:30'`. Default: the host's zone. */
  timeZone?: string | undefined
  /** The present, or a function that returns it. Default: the clock. */
  now?: MomentInput | (() => MomentInput) | undefined
  /** Default `'whole'`: a year of 365 days and a month of 30. */
  unitLengths?: UnitLengths | undefined
}

/** What `createCore` and `with` take. */
export interface Settings extends CallSettings {
  /** What a bad value or locale does to a formatter. Default `'warn'`: once per cause. */
  onError?: 'warn' | 'throw' | ((error: TimewordsError) => void) | undefined
}
