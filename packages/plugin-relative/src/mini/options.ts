import type { CallSettings, UnitName } from '@timewords/core'
import { rejectOption } from '@timewords/core/errors'
import type { Refuse } from '@timewords/core/mini'
import type { RelativeUnit } from '@timewords/core/values'
import type { StyleOptions } from '@timewords/words/text/style'
import type { WordOptions } from '../word'

/** A `Date`, epoch milliseconds, or an ISO 8601 string. */
export type MiniMoment = Date | number | string

/** What the mini `relative` takes. */
export interface RelativeMiniOptions
  extends Pick<CallSettings, 'locale' | 'timeZone'>,
    Omit<StyleOptions, 'listStyle'>,
    WordOptions {
  /** The present, or a function that returns it. Default: the clock. */
  now?: MiniMoment | (() => MiniMoment) | undefined
  /** Anything less is "now", or "today" for days. */
  smallestUnit?: UnitName<RelativeUnit> | undefined
  /** A moment on the other side of now is clock skew, and reads "now". */
  tense?: 'past' | 'future' | undefined
}

export const ACCEPTED =
  /^(locale|timeZone|now):|^(formatStyle|unitDisplay):string (long|short|narrow)$|^smallestUnit:string (year|month|week|day|hour|minute|second)s?$|^numeric:string (auto|always)$|^tense:string (past|future)$|^nowLabel:string/

export const refuse: Refuse = (name, value) =>
  rejectOption(name, value, 'what mini takes, or the full timewords/relative')
