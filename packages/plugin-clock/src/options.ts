import type { CallSettings, RoundingMode, UnitName } from '@timewords/core'

/** What `formatDuration` takes. */
export interface TemplateOptions extends CallSettings {
  /** Default `'halfExpand'`. A countdown wants `'ceil'`, a stopwatch `'trunc'`. */
  roundingMode?: RoundingMode | undefined
}

/** What `clock` and `clockToParts` take. */
export interface ClockOptions extends TemplateOptions {
  /** The first field, shown even when zero. Default: hours if there are any, else minutes. */
  largestUnit?: UnitName<'days' | 'hours' | 'minutes' | 'seconds'> | undefined
  /** The last field. Default `'seconds'`; `'milliseconds'` are three decimals of them. */
  smallestUnit?: UnitName<'hours' | 'minutes' | 'seconds' | 'milliseconds'> | undefined
  /** Exactly this many decimals on the last field, up to 9. */
  fractionDigits?: number | undefined
  /** Give the first field two digits too: "01:01". */
  pad?: boolean | undefined
}
