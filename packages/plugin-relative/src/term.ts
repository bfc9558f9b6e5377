import { memoize } from '@timewords/cache'
import type { Width } from '@timewords/core'
import { DAYS, SECONDS, type Unit } from '@timewords/time/units'
import type { Phrases } from '@timewords/words/sources/relative-phrases'
import type { Term } from './distance'

/** When a word is used in place of the number, and whether it starts with a capital. */
export interface WordOptions {
  numeric?: 'auto' | 'always'
  nowLabel?: string
  capitalize?: boolean
}

/**
 * Writes a distance in one unit, for the mini plugin and the full one. Zero never has a number, since nobody says
 * "0 seconds ago". The text is empty where the source lacks the item.
 */
export function createTermWriter(
  phrase: Phrases,
  width: Width,
): (term: Term, options: WordOptions) => string {
  const [withNumber, inWords] = [false, true].map((isInWords) =>
    memoize((unit: Unit) => memoize((count: number) => phrase(width, unit, count, isInWords))),
  )
  return ({ unit, count }, { numeric, nowLabel }) => {
    const isNearDay = unit === DAYS && Math.abs(count) <= (numeric === 'always' ? 0 : 2)
    return (
      (isNearDay && inWords(unit)(count)) ||
      (count ? withNumber(unit)(count) : nowLabel || inWords(SECONDS)(0))
    )
  }
}
