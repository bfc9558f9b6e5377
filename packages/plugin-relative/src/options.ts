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
  /** The largest unit to use. Default: `'years'`. */
  largestUnit: RELATIVE_UNIT,
  /** The only units that may appear. Default: the units from `largestUnit` to `smallestUnit`. */
  units: unitListOption(RELATIVE_UNIT),
  /** The maximum number of consecutive units. With 2, the text can be "1 year and 4 months ago". Default: 1. */
  maxUnits: wholeNumber(1),
  /** How to round the last unit. Default: `'trunc'`, which rounds towards zero. */
  roundingMode: ROUNDING_MODE,
  /**
   * Show the date instead of relative time when it is further from now than this duration. With `'year'`, show the
   * date when it is in another calendar year. Default: never show the date.
   */
  absoluteAfter: THRESHOLD,
  /**
   * The Intl.DateTimeFormat options for the date that `absoluteAfter` shows. Default: the long date, without the
   * year if it is the current year.
   */
  absoluteFormat: DATE_FORMAT,
}

export const RELATIVE_OPTIONS = { ...MINI_OPTIONS, ...LIST_OPTIONS, ...FULL_OPTIONS }

const PHRASE_OPTIONS = {
  /** Whether to show the time of day. A date that has no time never shows one. Default: `true`. */
  time: BOOLEAN,
  /** The clock to use, such as `'h12'` for 12 hours or `'h23'` for 24 hours. Default: the locale's clock. */
  hourCycle: choice(HOUR_CYCLES),
  /**
   * Your own text, with the placeholders `{day}`, `{time}`, `{weekday}`, `{hour}`, `{hour12}`, `{minute}`,
   * `{second}` and `{dayPeriod}`. `{minute:2}` pads with zeros. Default: the locale's pattern.
   */
  template: TEMPLATE,
}

export const CALENDAR_OPTIONS = { ...PHRASE_OPTIONS, ...CAPITALIZE_OPTIONS }

/** The options of `relative` and `relativeToParts`. */
export interface RelativeOptions
  extends CallSettings,
    StyleOptions,
    OptionsOf<typeof DISTANCE_OPTIONS>,
    OptionsOf<typeof CAPITALIZE_OPTIONS>,
    OptionsOf<typeof FULL_OPTIONS> {}

/** The options of `calendar`. */
export interface CalendarOptions
  extends CallSettings,
    OptionsOf<typeof PHRASE_OPTIONS>,
    OptionsOf<typeof CAPITALIZE_OPTIONS> {}

export type CheckedOptions = Checked<typeof RELATIVE_OPTIONS>
