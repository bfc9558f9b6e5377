import type { CallSettings } from '@timewords/core'
import { rejectOption } from '@timewords/core/errors'
import { patternOf } from '@timewords/core/limits'
import { choice, type Option, type OptionsOf } from '@timewords/core/options'
import { CAPITALIZE_OPTIONS } from '@timewords/words/text/capitalize'

/** A date and time as numbers. The function of a custom token receives this object. */
export interface DateParts {
  /** The full year, such as 2026. */
  year: number
  /** The month. 1 is the first month of the year. */
  month: number
  /** The day of the month, from 1. */
  day: number
  /** The day of the week. 0 is Sunday. */
  weekday: number
  /** The hour, from 0 to 23. */
  hour: number
  /** The minute, from 0 to 59. */
  minute: number
  /** The second, from 0 to 59. */
  second: number
  /** The millisecond, from 0 to 999. */
  millisecond: number
  /** The offset from UTC in minutes. It is positive east of Greenwich. */
  offset: number
}

/** Custom tokens. Each one is a function that returns its text, or a pattern of built-in tokens. */
export type Tokens = Readonly<Record<string, string | ((parts: DateParts) => string | number | undefined)>>

/** The caller's tokens: the pattern that each stands for, or `true` for one that is evaluated at each call. */
export type CustomTokens = Map<string, string | true>

function tokenEntries(value: object, option: string, types: string[]) {
  const entries = Object.entries((value ?? {}) as Record<string, unknown>)
  const isValid = entries.every(([token, definition]) => token !== '' && types.includes(typeof definition))
  if (isValid && value && typeof value === 'object') return entries
  return rejectOption(option, value, `an object that maps each token to a ${types.join(' or ')}`)
}

const TOKENS: Option<Tokens, CustomTokens> = {
  type: 'function',
  check(tokens, option) {
    const entries = tokenEntries(tokens, option, ['function', 'string'])
    return new Map(
      entries.map(([token, value]) => [token, typeof value !== 'string' || patternOf(option, value)]),
    )
  },
}

const TEXT_BY_TOKEN: Option<Readonly<Record<string, string>>, Map<string, string>> = {
  type: 'json',
  check: (texts, option) => new Map(tokenEntries(texts, option, ['string']) as [string, string][]),
}

type YearConverter = (twoDigits: number) => number

const YEAR_CONVERTER: Option<YearConverter, YearConverter> = {
  type: 'function',
  check(converter, option) {
    const expected = 'a function that returns a whole year, such as (yy) => 2000 + yy'
    const reject = () => rejectOption(option, converter, expected)
    if (typeof converter !== 'function') return reject()
    return (twoDigits) => {
      const year = converter(twoDigits)
      return Number.isInteger(year) ? year : reject()
    }
  },
}

const DIALECT_OPTIONS = {
  /** The syntax of the pattern. Use `'moment'` for patterns from Moment.js and Day.js. Default: `'unicode'`. */
  dialect: choice(['unicode', 'moment', 'date-fns']),
}

const PATTERN_OPTIONS = {
  ...DIALECT_OPTIONS,
  /**
   * Your own tokens, which can also replace built-in ones. A token that is defined as a pattern can be parsed too.
   * Default: none.
   */
  tokens: TOKENS,
}

export const DATE_OPTIONS = { ...PATTERN_OPTIONS, ...CAPITALIZE_OPTIONS }

export const PARSE_DATE_OPTIONS = {
  ...PATTERN_OPTIONS,
  /** Converts a two-digit year to a full year. Default: a year from 1969 to 2068, as in POSIX. */
  yearConverter: YEAR_CONVERTER,
}

export const CONVERT_DATE_OPTIONS = {
  ...DIALECT_OPTIONS,
  /** Converts a two-digit year to a full year. It has no default, and is required if the input pattern has `yy`. */
  yearConverter: YEAR_CONVERTER,
  /**
   * Your own tokens, which can also replace built-in ones. A function receives only the parts that the input has.
   * Default: none.
   */
  customTokens: TOKENS,
  /** Fixed text for output tokens. It replaces the value from the input. Default: none. */
  overrideTokens: TEXT_BY_TOKEN,
  /** Text for output tokens that have no value in the input. Default: none, so such a token is an error. */
  defaultTokens: TEXT_BY_TOKEN,
  /** What to do if the input cannot be parsed. `'silent'` returns the input unchanged. Default: `'throw'`. */
  errorPolicy: choice(['throw', 'silent']),
}

/** The options of `formatDate`. */
export interface DateOptions
  extends CallSettings,
    OptionsOf<typeof PATTERN_OPTIONS>,
    OptionsOf<typeof CAPITALIZE_OPTIONS> {}

/** The options of `parseDate`. */
export interface ParseDateOptions extends CallSettings, OptionsOf<typeof PARSE_DATE_OPTIONS> {}

/** The options of `convertDate`. */
export interface ConvertDateOptions
  extends Pick<CallSettings, 'locale'>,
    OptionsOf<typeof CONVERT_DATE_OPTIONS> {}
