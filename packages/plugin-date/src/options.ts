import type { CallSettings } from '@timewords/core'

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

/** What `formatDate` takes. */
export interface DateOptions extends CallSettings {
  /** Whose tokens and escapes the pattern has: `'moment'` also serves Day.js. Default `'unicode'`. */
  dialect?: 'unicode' | 'moment' | 'date-fns' | undefined
  /** Adds or replaces tokens. Those given as patterns can be parsed too. */
  tokens?: Tokens | undefined
}

/** What `parseDate` takes. */
export interface ParseDateOptions extends DateOptions {
  /** The year that a two-digit one stands for. Default: from 1969 to 2068, as in POSIX. */
  yearConverter?: ((twoDigits: number) => number) | undefined
}

/** What `convertDate` takes. */
export interface ConvertDateOptions extends Pick<DateOptions, 'locale' | 'dialect'> {
  /** The year that a two-digit one stands for. Needed if the input has `yy`. */
  yearConverter?: ((twoDigits: number) => number) | undefined
  /** Adds or replaces tokens. A function finds only those parts that the input has. */
  customTokens?: Tokens | undefined
  /** Text to write for these tokens, whatever the input says. */
  overrideTokens?: Readonly<Record<string, string>> | undefined
  /** Text to write for these tokens when the input has nothing for them. */
  defaultTokens?: Readonly<Record<string, string>> | undefined
  /** `'silent'` returns the input when it cannot be read. Default `'throw'`. */
  errorPolicy?: 'throw' | 'silent' | undefined
}
