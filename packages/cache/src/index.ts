import { CACHE_SIZE } from './lru'

export { createCache } from './lru'
export { CACHE_SIZE }

/** Memoizes small results without the bookkeeping of an LRU: when full, it starts afresh. */
export function memoize<Key, Value>(make: (key: Key) => Value, limit = CACHE_SIZE): (key: Key) => Value {
  const results = new Map<Key, Value>()
  return (key) => {
    let value = results.get(key)
    if (value === undefined) {
      if (results.size >= limit) results.clear()
      value = make(key)
      results.set(key, value)
    }
    return value
  }
}

const SMALL_COUNTS = 1000

/** The text for whole numbers below 1,000, which is nearly all that durations hold. Read it with `cachedText`. */
export interface CountCache<Count> {
  texts: (string | undefined)[]
  make(count: Count): string
}

export const createCountCache = <Count>(make: (count: Count) => string): CountCache<Count> => ({
  texts: [],
  make,
})

/**
 * An equal string that is cheaper to join. V8 keeps a joined string in pieces, and a slice of
 * non-Latin text at two bytes a letter; a copy made letter by letter is neither.
 */
const compact = (text: string): string => text.split('').join('')

function makeAndCache<Count>({ texts, make }: CountCache<Count>, count: Count): string {
  const text = make(count)
  if (typeof count === 'number' && count >>> 0 === count && count < SMALL_COUNTS) {
    // Growing without gaps keeps the array a fast one.
    while (texts.length <= count) texts.push(undefined)
    texts[count] = compact(text)
  }
  return text
}

/** A function and not a closure, so that engines inline it in the hot paths. */
export function cachedText<Count>(cache: CountCache<Count>, count: Count): string {
  return (typeof count === 'number' ? cache.texts[count] : undefined) ?? makeAndCache(cache, count)
}
