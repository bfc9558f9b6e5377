import type { CallSettings, DurationInput } from '@timewords/core'
import { rejectOption } from '@timewords/core/errors'
import { patternOf } from '@timewords/core/limits'
import {
  BOOLEAN,
  type Checked,
  choice,
  type Option,
  type OptionsOf,
  wholeNumber,
} from '@timewords/core/options'
import { millisecondsIn } from '@timewords/time/arithmetic/total'
import { WHOLE } from '@timewords/time/arithmetic/unit-lengths'
import { readDuration } from '@timewords/time/read/duration'
import { unitListOption } from '@timewords/time/unit-list'
import { ROUNDING_MODE } from '@timewords/time/unit-options'
import type { Duration } from '@timewords/time/values'
import { HOUR_CYCLES } from '@timewords/words/sources/dates/calendar-words'
import { CAPITALIZE_OPTIONS } from '@timewords/words/text/capitalize'
import { LIST_OPTIONS, type StyleOptions } from '@timewords/words/text/style'
import { type DISTANCE_OPTIONS, MINI_OPTIONS, RELATIVE_UNIT } from './mini/options'

const THRESHOLD: Option<DurationInput, Duration | 'year'> = {
  type: 'duration',
  check(value, name) {
    if (value === 'year') return value
    try {
      const duration = readDuration(value, 'UTC')
      if (millisecondsIn(duration, WHOLE) >= 0) return duration
    } catch {
      // As an option, a bad duration is the programmer's mistake, and is thrown as one below.
    }
    return rejectOption(name, value, "'year', or a duration that is not negative")
  },
}

const DATE_FORMAT: Option<Intl.DateTimeFormatOptions, Intl.DateTimeFormatOptions> = {
  type: 'json',
  check: (format, name) =>
    format && typeof format === 'object' ? format : rejectOption(name, format, 'Intl.DateTimeFormat options'),
}

const TEMPLATE: Option<string, string> = { type: 'text', check: (value, name) => patternOf(name, value) }

const FULL_OPTIONS = {
  /** The largest unit to use. */
  largestUnit: RELATIVE_UNIT,
  /** The only units that may appear. */
  units: unitListOption(RELATIVE_UNIT),
  /** Up to this many consecutive units: "1 year and 4 months ago". Default 1. */
  maxUnits: wholeNumber(1),
  /** How to round the last unit. Default `'trunc'`. */
  roundingMode: ROUNDING_MODE,
  /** Print the date once the moment is further off than this duration, or with `'year'` in another calendar year. */
  absoluteAfter: THRESHOLD,
  /** Intl.DateTimeFormat options for that date. Default: the long date, without the year if it is this one. */
  absoluteFormat: DATE_FORMAT,
}

export const RELATIVE_OPTIONS = { ...MINI_OPTIONS, ...LIST_OPTIONS, ...FULL_OPTIONS }

export const CALENDAR_OPTIONS = {
  /** `false` leaves the time of day out. */
  time: BOOLEAN,
  /** Default: the locale's. */
  hourCycle: choice(HOUR_CYCLES),
  /**
   * Text with `{day}`, `{time}`, `{weekday}`, `{hour}`, `{hour12}`, `{minute}`, `{second}` and `{dayPeriod}`.
   * `{minute:2}` pads with zeros.
   */
  template: TEMPLATE,
  ...CAPITALIZE_OPTIONS,
}

/** What `relative` and `relativeToParts` take. */
export interface RelativeOptions
  extends CallSettings,
    StyleOptions,
    OptionsOf<typeof DISTANCE_OPTIONS>,
    OptionsOf<typeof CAPITALIZE_OPTIONS>,
    OptionsOf<typeof FULL_OPTIONS> {}

/** What `calendar` takes. */
export interface CalendarOptions extends CallSettings, OptionsOf<typeof CALENDAR_OPTIONS> {}

export type CheckedOptions = Checked<typeof RELATIVE_OPTIONS>
