import { cachedText, createCountCache, memoize } from '@timewords/cache'
import type { Amounts } from '@timewords/time/arithmetic/amounts'
import type { Count } from '@timewords/time/arithmetic/rounding'
import { listUnits, type UnitSet } from '@timewords/time/arithmetic/unit-set'
import type { Unit } from '@timewords/time/units'
import { type Joiner, type Place, placeOf } from '@timewords/words/text/lists'

/** Writes amounts as a list of phrases such as "2 hours". The mini plugin and the full one both use it. */
export function createListWriter(
  phrase: (unit: Unit, count: Count) => string,
  { before, suffix }: Joiner,
  minus: string,
): (amounts: Amounts) => string {
  // Each phrase is cached together with the separator before it, so a call only joins a few strings.
  const itemAt = memoize((place: Place) =>
    memoize((unit: Unit) => {
      const { texts, make } = createCountCache((count: Count) => {
        const text = phrase(unit, count)
        return before(place, text) + text
      })
      return { texts, make, unit }
    }),
  )
  const itemsOf = (units: UnitSet) =>
    listUnits(units).map((unit, index, list) => itemAt(placeOf(index, index === list.length - 1))(unit))
  const itemsByUnits: ReturnType<typeof itemsOf>[] = []

  return ({ negative, counts, units }) => {
    itemsByUnits[units] ??= itemsOf(units)
    const items = itemsByUnits[units]
    let text = negative ? minus : ''
    for (let index = 0; index < items.length; index++)
      text += cachedText(items[index], counts[items[index].unit] ?? 0)
    return suffix && items.length > 1 ? text + suffix : text
  }
}
