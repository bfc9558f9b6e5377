import type { CallSettings, RoundingMode, UnitName } from '@timewords/core'
import { rejectOption } from '@timewords/core/errors'
import type { Refuse } from '@timewords/core/mini'
import type { StyleOptions } from '@timewords/words/text/style'

/** Milliseconds, or fields of one sign with at most two decimals: `{ hours: 2, minutes: 30 }`. */
export type MiniDuration = number | { readonly [Unit in UnitName]?: number | undefined }

type MiniUnit = UnitName<'days' | 'hours' | 'minutes' | 'seconds' | 'milliseconds'>

/** What the mini `humanize` takes. */
export interface HumanizeMiniOptions extends Omit<CallSettings, 'unitLengths'>, StyleOptions {
  largestUnit?: MiniUnit | undefined
  smallestUnit?: MiniUnit | undefined
  /** A window of this many consecutive units from the largest non-zero one. The rest is rounded into it. */
  maxUnits?: number | undefined
  /** Default `'halfExpand'`. */
  roundingMode?: RoundingMode | undefined
}

/** Fields are printed as given: spreading them over units takes the full plugin. */
export type AsGivenOptions = HumanizeMiniOptions & {
  [Name in 'largestUnit' | 'smallestUnit' | 'maxUnits']?: undefined
}

export const ACCEPTED =
  /^(locale|timeZone|now):|^(formatStyle|unitDisplay|listStyle):string (long|short|narrow)$|^(largest|smallest)Unit:string (day|hour|minute|second|millisecond)s?$|^maxUnits:number ([1-9]\d*|Infinity)$|^roundingMode:string (halfExpand|trunc|floor|ceil|expand)$/

export const refuse: Refuse = (name, value) =>
  rejectOption(name, value, 'what mini takes, or the full timewords/humanize')
