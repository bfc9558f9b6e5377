import { BOOLEAN, wholeNumber } from '@timewords/core/options'
import { ROUNDING_MODE, unitOption } from '@timewords/time/unit-options'
import { DAYS, HOURS, MILLISECONDS, SECONDS } from '@timewords/time/units'

export const ROUNDING_OPTIONS = {
  /**
   * How to round the last field. Use `'ceil'` for a countdown and `'trunc'` for a stopwatch. Default:
   * `'halfExpand'`.
   */
  roundingMode: ROUNDING_MODE,
}

/** The options that the mini plugin and the full one share. */
export const MINI_OPTIONS = {
  ...ROUNDING_OPTIONS,
  /** The first field, which is shown even when it is zero. Default: hours if there are any, otherwise minutes. */
  largestUnit: unitOption<'days' | 'hours' | 'minutes' | 'seconds'>(DAYS, SECONDS),
  /** The last field. `'milliseconds'` shows seconds with three decimals. Default: `'seconds'`. */
  smallestUnit: unitOption<'hours' | 'minutes' | 'seconds' | 'milliseconds'>(HOURS, MILLISECONDS),
  /** The exact number of decimals in the last field, up to 9. Default: 0, or 3 if `smallestUnit` is milliseconds. */
  fractionDigits: wholeNumber(0, 9),
  /** Pad the first field to two digits: "01:01". Default: `false`. */
  pad: BOOLEAN,
}
