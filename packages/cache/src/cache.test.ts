import { expect, it, vi } from 'vitest'
import { cachedText, createCache, createCountCache, memoize } from '.'

it('keeps the 200 most recently used values', () => {
  const cache = createCache()
  const kept = cache.get('kept', () => ({}))
  for (let index = 0; index < 500; index++) {
    cache.get(String(index), () => ({}))
    expect(cache.get('kept', () => ({}))).toBe(kept)
  }
  expect([...cache.values()]).toHaveLength(200)
})

it('starts a memo afresh when it is full', () => {
  const make = vi.fn((key) => key * 2)
  const double = memoize(make, 2)
  expect([0, 0, 1, 2, 0].map((key) => double(key))).toEqual([0, 0, 2, 4, 0])
  expect(make).toHaveBeenCalledTimes(4)
})

it('remembers text for small whole numbers only', () => {
  const make = vi.fn(String)
  const texts = createCountCache(make)
  const counts = [999, 999, 1000, 1000, 1.5, 1.5, -1, '7']
  expect(counts.map((count) => cachedText(texts, count))).toEqual(counts.map(String))
  expect(make).toHaveBeenCalledTimes(7)
})
