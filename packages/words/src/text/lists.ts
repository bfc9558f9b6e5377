import type { Width } from '@timewords/core'
import type { ListSeparators } from '@timewords/core/table'
import type { Grammar } from '../sources/grammar'

/** Where an item stands in a list. Each place but the first has its own separator before it. */
type Place = 0 | 1 | 2 | 3 | 4

export const PLACES: readonly Place[] = [0, 1, 2, 3, 4]
const SEPARATOR_AT = [undefined, 'pair', 'start', 'middle', 'end'] as const

export function placeOf(index: number, isLast: boolean): Place {
  if (index === 0) return 0
  if (index === 1) return isLast ? 1 : 2
  return isLast ? 4 : 3
}

interface Joiner {
  /** The separator before an item, which in some languages depends on how the item starts. */
  before(place: Place, item: string): string
  /** What follows a list of two or more. */
  suffix: string
}

const JAPANESE: ListSeparators = { pair: 'と', start: 'と', middle: 'と', end: 'と' }

/** The two rules that CLDR leaves to code: Spanish "y" is "e" before an i sound, and Hebrew "ו" takes a hyphen before other scripts. */
function adapt(language: string, separator: string, item: string): string {
  if (language === 'es' && /^(i|hi(?![ae]))/i.test(item)) return separator.replace(/ y $/, ' e ')
  if (language === 'he' && !/^[\u0590-\u05ff]/.test(item)) return separator.replace(/ו$/, 'ו-')
  return separator
}

export function joinerOf({ language, list }: Grammar, style: Width, unitDisplay: Width): Joiner {
  const separators = language === 'ja' && style === 'long' && unitDisplay === 'long' ? JAPANESE : list(style)
  return {
    before(place, item) {
      const name = SEPARATOR_AT[place]
      return name ? adapt(language, separators[name], item) : ''
    },
    suffix: separators.suffix ?? '',
  }
}
