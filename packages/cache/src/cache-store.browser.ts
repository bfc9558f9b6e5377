import type { Store } from './store-type'

/** A `Map` lists its keys in the order of insertion, so inserting anew at each use leaves the stalest first. */
export function createStore<Value extends object>(max: number): Store<Value> {
  const entries = new Map<string, Value>()
  function set(key: string, value: Value) {
    entries.delete(key)
    entries.set(key, value)
    if (entries.size > max) entries.delete(entries.keys().next().value as string)
  }
  return {
    get(key) {
      const value = entries.get(key)
      if (value) set(key, value)
      return value
    },
    set,
    clear: () => entries.clear(),
    values: () => entries.values(),
  }
}
