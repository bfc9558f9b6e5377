import { CACHE_SIZE } from './size'

export { createCache } from './lru'
export { CACHE_SIZE }

/** Memoizes small results without the bookkeeping of an LRU: when full, it starts afresh. */
export function remember<Key, Value>(make: (key: Key) => Value, limit = CACHE_SIZE): (key: Key) => Value {
  const known = new Map<Key, Value>()
  return (key) => {
    let value = known.get(key)
    if (value === undefined) {
      if (known.size >= limit) known.clear()
      value = make(key)
      known.set(key, value)
    }
    return value
  }
}

const SMALL_COUNTS = 1000

/** The text for whole numbers below 1,000, which is nearly all that durations hold. Read it with `recall`. */
export interface SmallTexts<Count> {
  known: string[]
  make(count: Count): string
}

export const smallTexts = <Count>(make: (count: Count) => string): SmallTexts<Count> => ({ known: [], make })

/**
 * An equal string that is cheaper to join. V8 keeps a joined string in pieces, and a slice of
 * non-Latin text at two bytes a letter; a copy made letter by letter is neither.
 */
const compact = (text: string): string => text.split('').join('')

function learn<Count>({ known, make }: SmallTexts<Count>, count: Count): string {
  const text = make(count)
  if (typeof count === 'number' && count >>> 0 === count && count < SMALL_COUNTS) {
    // Growing without gaps keeps the array a fast one.
    while (known.length <= count) known.push('')
    known[count] = compact(text)
  }
  return text
}

/** A function and not a closure, so that engines inline it in the hot paths. */
export function recall<Count>(texts: SmallTexts<Count>, count: Count): string {
  return (
    (typeof count === 'number' && count < texts.known.length && texts.known[count]) || learn(texts, count)
  )
}
