import { createStore } from './cache-store'
import type { Store } from './store-type'

export const CACHE_SIZE = 200

interface Cache<Value> {
  /** The value under `key`, which `make` supplies if it is missing. */
  get(key: string, make: (key: string) => Value): Value
  clear(): void
  values(): Iterable<Value>
}

/** An LRU cache for what is costly to make: Intl objects and compiled formatters. Empty until first used. */
export function createCache<Value extends object>(): Cache<Value> {
  let entries: Store<Value> | undefined
  return {
    get(key, make) {
      entries ??= createStore(CACHE_SIZE)
      let value = entries.get(key)
      if (!value) {
        value = make(key)
        entries.set(key, value)
      }
      return value
    },
    clear: () => entries?.clear(),
    values: () => entries?.values() ?? [],
  }
}
