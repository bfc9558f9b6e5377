import type { Width } from '@timewords/core'
import type { ListSeparators } from '@timewords/core/table'
import { ownSeparator, separatorBefore } from '@timewords/locales/rules/lists'
import type { ListKind } from '../sources/list-words'

/** Where an item stands in a list. The first item has the place 0, and each other place has its own separator. */
export const PLACES = [0, 1, 2, 3, 4] as const

export type Place = (typeof PLACES)[number]

export const placeOf = (index: number, isLast: boolean): Place =>
  index === 0 ? 0 : index === 1 ? (isLast ? 1 : 2) : isLast ? 4 : 3

export interface Joiner {
  /** The separator before an item, which in some languages depends on how the item starts. */
  before(place: Place, item: string): string
  /** What follows a list of two or more. */
  suffix: string
}

export interface Lists {
  language: string
  list(kind: ListKind): ListSeparators
}

export function joinerOf({ language, list }: Lists, kind: ListKind, unitDisplay: Width): Joiner {
  const { pair, start, middle, end, suffix = '' } = list(kind)
  const own = unitDisplay === 'long' ? ownSeparator(language, kind) : undefined
  const separators = [pair, start, middle, end].map((separator) => separatorBefore(own ?? separator))
  return { before: (place, item) => (place ? separators[place - 1](item) : ''), suffix }
}
