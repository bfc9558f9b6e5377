import type { CallSettings, UnitName } from '@timewords/core'
import { rejectOption } from '@timewords/core/errors'
import type { RequireFull } from '@timewords/core/mini'
import { type OptionsOf, wholeNumber } from '@timewords/core/options'
import { ROUNDING_MODE, unitOption } from '@timewords/time/unit-options'
import { LIST_OPTIONS, type StyleOptions, WIDTH_OPTIONS } from '@timewords/words/text/style'

export const ROUNDING_OPTIONS = {
  /** The largest unit to use. */
  largestUnit: unitOption(),
  /** The smallest unit to use. */
  smallestUnit: unitOption(),
  /** At most this many consecutive units, from the largest one that is not zero. The rest is rounded into them. */
  maxUnits: wholeNumber(1),
  /** How to round the last unit. Default `'halfExpand'`. */
  roundingMode: ROUNDING_MODE,
}

/** The options that the mini plugin and the full one share. */
export const MINI_OPTIONS = { ...WIDTH_OPTIONS, ...LIST_OPTIONS, ...ROUNDING_OPTIONS }

/** Milliseconds, or fields of one sign with at most two decimals: `{ hours: 2, minutes: 30 }`. */
export type MiniDuration = number | { readonly [Unit in UnitName]?: number | undefined }

type MiniUnit = UnitName<'days' | 'hours' | 'minutes' | 'seconds' | 'milliseconds'>

/** What the mini `humanize` takes. */
export interface HumanizeMiniOptions
  extends Omit<CallSettings, 'unitLengths'>,
    StyleOptions,
    OptionsOf<typeof ROUNDING_OPTIONS> {
  largestUnit?: MiniUnit | undefined
  smallestUnit?: MiniUnit | undefined
}

/** Fields are printed as given: spreading them over units takes the full plugin. */
export type AsGivenOptions = HumanizeMiniOptions & {
  [Name in 'largestUnit' | 'smallestUnit' | 'maxUnits']?: undefined
}

export const requireFull: RequireFull = (name, value) =>
  rejectOption(name, value, 'the full timewords/humanize')
