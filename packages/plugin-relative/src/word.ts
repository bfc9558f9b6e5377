import type { Width } from '@timewords/core'
import { rejectOption } from '@timewords/core/errors'
import { oneOf } from '@timewords/core/options'
import { DAYS, SECONDS } from '@timewords/time/units'
import type { Phrases } from '@timewords/words/sources/relative-phrases'
import type { Term } from './distance'

/** When a word stands in for the number. */
export interface WordOptions {
  /** "yesterday" (default) or "1 day ago". */
  numeric?: 'auto' | 'always' | undefined
  /** Your own text for "now", such as "just now". */
  nowLabel?: string | undefined
}

const NUMERIC = ['auto', 'always'] as const

export function checkWordOptions({ numeric, nowLabel = '' }: WordOptions): void {
  oneOf('numeric', numeric, NUMERIC)
  if (typeof nowLabel !== 'string') rejectOption('nowLabel', nowLabel, 'a string')
}

/** A distance in one unit. Zero never has a number: "0 seconds ago" is not said. Empty, where the source lacks the item. */
export function sayTerm(phrase: Phrases, width: Width, { unit, count }: Term, options: WordOptions): string {
  const isNearDay = unit === DAYS && Math.abs(count) <= (options.numeric === 'always' ? 0 : 2)
  return (
    (isNearDay && phrase(width, unit, count, true)) ||
    (count ? phrase(width, unit, count) : options.nowLabel || phrase(width, SECONDS, 0, true))
  )
}
