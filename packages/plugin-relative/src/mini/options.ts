import type { CallSettings } from '@timewords/core'
import { choice, type OptionsOf, TEXT } from '@timewords/core/options'
import type { RelativeUnit } from '@timewords/core/values'
import { unitOption } from '@timewords/time/unit-options'
import { SECONDS, YEARS } from '@timewords/time/units'
import { CAPITALIZE_OPTIONS } from '@timewords/words/text/capitalize'
import { WIDTH_OPTIONS } from '@timewords/words/text/style'

export const RELATIVE_UNIT = unitOption<RelativeUnit>(YEARS, SECONDS)

export const DISTANCE_OPTIONS = {
  /**
   * Whether to use words for days. `'auto'` writes "yesterday", and `'always'` writes "1 day ago". Default:
   * `'auto'`.
   */
  numeric: choice(['auto', 'always']),
  /** Your own text for "now", such as "just now". Default: the locale's word. */
  nowLabel: TEXT,
  /** The smallest unit to use. A shorter time is "now", or "today" if the unit is days. Default: `'seconds'`. */
  smallestUnit: RELATIVE_UNIT,
  /**
   * Allow only the past or only the future. A date on the other side is shown as "now", which hides small
   * differences between clocks. Default: both are allowed.
   */
  tense: choice(['past', 'future']),
}

/** The options that the mini plugin and the full one share. */
export const MINI_OPTIONS = { ...WIDTH_OPTIONS, ...DISTANCE_OPTIONS, ...CAPITALIZE_OPTIONS }

/** A `Date`, epoch milliseconds, or an ISO 8601 string. */
export type MiniMoment = Date | number | string

/** The options of the mini `relative`. */
export interface RelativeMiniOptions
  extends Pick<CallSettings, 'locale' | 'timeZone'>,
    OptionsOf<typeof WIDTH_OPTIONS>,
    OptionsOf<typeof CAPITALIZE_OPTIONS>,
    OptionsOf<typeof DISTANCE_OPTIONS> {
  /** The current time, or a function that returns it. Default: the system clock. */
  now?: MiniMoment | (() => MiniMoment) | undefined
}
