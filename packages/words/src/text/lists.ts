import type { Width } from '@timewords/core'
import type { ListSeparators } from '@timewords/core/table'
import { ownSeparator, separatorBefore } from '@timewords/locales/rules/lists'
import type { ListKind } from '../sources/list-words'

/** Where an item stands in a list, by the name of the separator before it. The first has none. */
export type Place = Exclude<keyof ListSeparators, 'suffix'> | undefined

export const PLACES: readonly Place[] = [undefined, 'pair', 'start', 'middle', 'end']

/** The place of an item after the first. */
export const laterPlace = (index: number, isLast: boolean) =>
  index > 1 ? (isLast ? 'end' : 'middle') : isLast ? 'pair' : 'start'

export const placeOf = (index: number, isLast: boolean): Place =>
  index ? laterPlace(index, isLast) : undefined

export interface Joiner {
  /** The separator before an item, which in some languages depends on how the item starts. */
  before(place: Place, item: string): string
  /** What follows a list of two or more. */
  suffix: string
}

interface Lists {
  language: string
  list(kind: ListKind): ListSeparators
}

export function joinerOf({ language, list }: Lists, kind: ListKind, unitDisplay: Width): Joiner {
  const separators = list(kind)
  const own = unitDisplay === 'long' ? ownSeparator(language, kind) : undefined
  return {
    before: (place, item) => (place ? (own ?? separatorBefore(separators[place], item)) : ''),
    suffix: separators.suffix ?? '',
  }
}
