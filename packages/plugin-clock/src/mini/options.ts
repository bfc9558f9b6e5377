import { BOOLEAN, wholeNumber } from '@timewords/core/options'
import { ROUNDING_MODE, unitOption } from '@timewords/time/unit-options'
import { DAYS, HOURS, MILLISECONDS, SECONDS } from '@timewords/time/units'

export const ROUNDING_OPTIONS = {
  /** How to round the last field. Default `'halfExpand'`. A countdown needs `'ceil'`, and a stopwatch `'trunc'`. */
  roundingMode: ROUNDING_MODE,
}

/** The options that the mini plugin and the full one share. */
export const MINI_OPTIONS = {
  ...ROUNDING_OPTIONS,
  /** The first field, shown even when zero. Default: hours if there are any, else minutes. */
  largestUnit: unitOption<'days' | 'hours' | 'minutes' | 'seconds'>(DAYS, SECONDS),
  /** The last field. Default `'seconds'`; `'milliseconds'` are three decimals of them. */
  smallestUnit: unitOption<'hours' | 'minutes' | 'seconds' | 'milliseconds'>(HOURS, MILLISECONDS),
  /** Exactly this many decimals on the last field, up to 9. */
  fractionDigits: wholeNumber(0, 9),
  /** Give the first field two digits too: "01:01". */
  pad: BOOLEAN,
}
