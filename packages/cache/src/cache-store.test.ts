import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { createStore as onLruCache } from './cache-store'
import { createStore as onMap } from './cache-store.browser'

describe.each([
  ['lru-cache', onLruCache],
  ['a Map', onMap],
])('a store on %s', (_, createStore) => {
  it('holds what a list in order of use holds', () => {
    const step = fc.tuple(
      fc.constantFrom('get', 'get', 'set', 'set', 'set', 'clear'),
      fc.constantFrom(...'abcde'),
    )
    fc.assert(
      fc.property(fc.array(step, { size: 'medium' }), (steps) => {
        const store = createStore(3)
        let list = []
        for (const [action, key] of steps) {
          const held = list.find((value) => value.key === key)
          const used = action === 'set' ? { key } : held
          if (action === 'get') expect(store.get(key)).toBe(held)
          else store[action](key, used)
          if (action === 'clear') list = []
          else if (used) list = [used, ...list.filter((value) => value !== held)].slice(0, 3)
          expect(new Set(store.values())).toEqual(new Set(list))
        }
      }),
    )
  })
})
