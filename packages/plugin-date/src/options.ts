import type { CallSettings } from '@timewords/core'
import { rejectOption } from '@timewords/core/errors'
import { patternOf } from '@timewords/core/limits'
import { choice, type Option, type OptionsOf } from '@timewords/core/options'
import { CAPITALIZE_OPTIONS } from '@timewords/words/text/capitalize'

/** A date and time in numbers, as a token's function gets them. */
export interface DateParts {
  year: number
  /** From 1. */
  month: number
  day: number
  /** 0 is Sunday. */
  weekday: number
  hour: number
  minute: number
  second: number
  millisecond: number
  /** Minutes ahead of UTC. */
  offset: number
}

/** Your own tokens: each a function, or a pattern of built-in tokens that it stands for. */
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
  /** Whose tokens and escapes the pattern has: `'moment'` also serves Day.js. Default `'unicode'`. */
  dialect: choice(['unicode', 'moment', 'date-fns']),
}

const PATTERN_OPTIONS = {
  ...DIALECT_OPTIONS,
  /** Adds or replaces tokens. Those given as patterns can be parsed too. */
  tokens: TOKENS,
}

export const DATE_OPTIONS = { ...PATTERN_OPTIONS, ...CAPITALIZE_OPTIONS }

export const PARSE_DATE_OPTIONS = {
  ...PATTERN_OPTIONS,
  /** The year that a two-digit one stands for. Default: from 1969 to 2068, as in POSIX. */
  yearConverter: YEAR_CONVERTER,
}

export const CONVERT_DATE_OPTIONS = {
  ...DIALECT_OPTIONS,
  /** The year that a two-digit one stands for. Needed if the input has `yy`. */
  yearConverter: YEAR_CONVERTER,
  /** Adds or replaces tokens. A function finds only those parts that the input has. */
  customTokens: TOKENS,
  /** Text to write for these tokens, whatever the input says. */
  overrideTokens: TEXT_BY_TOKEN,
  /** Text to write for these tokens when the input has nothing for them. */
  defaultTokens: TEXT_BY_TOKEN,
  /** `'silent'` returns the input when it cannot be read. Default `'throw'`. */
  errorPolicy: choice(['throw', 'silent']),
}

/** What `formatDate` takes. */
export interface DateOptions extends CallSettings, OptionsOf<typeof DATE_OPTIONS> {}

/** What `parseDate` takes. */
export interface ParseDateOptions extends CallSettings, OptionsOf<typeof PARSE_DATE_OPTIONS> {}

/** What `convertDate` takes. */
export interface ConvertDateOptions
  extends Pick<CallSettings, 'locale'>,
    OptionsOf<typeof CONVERT_DATE_OPTIONS> {}
