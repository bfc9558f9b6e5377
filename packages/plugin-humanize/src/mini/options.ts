import type { CallSettings, UnitName } from '@timewords/core'
import { requirePlugin, show } from '@timewords/core/errors'
import type { RequireFull } from '@timewords/core/mini'
import { type OptionsOf, wholeNumber } from '@timewords/core/options'
import { ROUNDING_MODE, unitOption } from '@timewords/time/unit-options'
import { LIST_OPTIONS, type StyleOptions, WIDTH_OPTIONS } from '@timewords/words/text/style'

export const ROUNDING_OPTIONS = {
  /** The largest unit to use. Default: days, or a larger unit if the input has one. For two dates, it is years. */
  largestUnit: unitOption(),
  /** The smallest unit to use. Anything smaller is rounded. Default: the smallest unit that the input needs. */
  smallestUnit: unitOption(),
  /**
   * The maximum number of consecutive units, starting with the largest one that is not zero. The rest is rounded.
   * Default: no limit.
   */
  maxUnits: wholeNumber(1),
  /** How to round the last unit. Default: `'halfExpand'`, which rounds to the nearest value. */
  roundingMode: ROUNDING_MODE,
}

/** The options that the mini plugin and the full one share. */
export const MINI_OPTIONS = { ...WIDTH_OPTIONS, ...LIST_OPTIONS, ...ROUNDING_OPTIONS }

/** Milliseconds, or fields that have the same sign and at most two decimals: `{ hours: 2, minutes: 30 }`. */
export type MiniDuration = number | { readonly [Unit in UnitName]?: number | undefined }

type MiniUnit = UnitName<'days' | 'hours' | 'minutes' | 'seconds' | 'milliseconds'>

/** The options of the mini `humanize`. */
export interface HumanizeMiniOptions
  extends Omit<CallSettings, 'unitLengths'>,
    StyleOptions,
    OptionsOf<typeof ROUNDING_OPTIONS> {
  /** The largest unit to use. Default: `'days'`. */
  largestUnit?: MiniUnit | undefined
  /** The smallest unit to use. Anything smaller is rounded. Default: `'milliseconds'`. */
  smallestUnit?: MiniUnit | undefined
}

/**
 * The options of the mini `humanize` for an object of fields. Converting fields to other units needs the full
 * plugin.
 */
export type AsGivenOptions = HumanizeMiniOptions & {
  [Name in 'largestUnit' | 'smallestUnit' | 'maxUnits']?: undefined
}

export const requireFull: RequireFull = (name, value) =>
  requirePlugin(`${name} ${show(value)}`, 'the full timewords/humanize')
