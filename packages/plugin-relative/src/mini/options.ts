import type { CallSettings } from '@timewords/core'
import { choice, type OptionsOf, TEXT } from '@timewords/core/options'
import type { RelativeUnit } from '@timewords/core/values'
import { unitOption } from '@timewords/time/unit-options'
import { SECONDS, YEARS } from '@timewords/time/units'
import { CAPITALIZE_OPTIONS } from '@timewords/words/text/capitalize'
import { WIDTH_OPTIONS } from '@timewords/words/text/style'

export const RELATIVE_UNIT = unitOption<RelativeUnit>(YEARS, SECONDS)

export const DISTANCE_OPTIONS = {
  /** "yesterday" (default) or "1 day ago". */
  numeric: choice(['auto', 'always']),
  /** Your own text for "now", such as "just now". */
  nowLabel: TEXT,
  /** The smallest unit to use. Anything less is "now", or "today" for days. */
  smallestUnit: RELATIVE_UNIT,
  /** A moment on the other side of now is taken for clock skew, and is shown as "now". */
  tense: choice(['past', 'future']),
}

/** The options that the mini plugin and the full one share. */
export const MINI_OPTIONS = { ...WIDTH_OPTIONS, ...DISTANCE_OPTIONS, ...CAPITALIZE_OPTIONS }

/** A `Date`, epoch milliseconds, or an ISO 8601 string. */
export type MiniMoment = Date | number | string

/** What the mini `relative` takes. */
export interface RelativeMiniOptions
  extends Pick<CallSettings, 'locale' | 'timeZone'>,
    OptionsOf<typeof WIDTH_OPTIONS>,
    OptionsOf<typeof CAPITALIZE_OPTIONS>,
    OptionsOf<typeof DISTANCE_OPTIONS> {
  /** The present, or a function that returns it. Default: the clock. */
  now?: MiniMoment | (() => MiniMoment) | undefined
}
