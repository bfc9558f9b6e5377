import { get } from 'svelte/store'
import { afterEach, beforeEach, expect, it, vi } from 'vitest'
import { errorOf, strictCore } from '../../../tests/support'
import { clock } from '../../plugin-clock/src'
import { humanize } from '../../plugin-humanize/src'
import { relative } from '../../plugin-relative/src'
import { countdownStore, elapsedStore, relativeStore } from '.'

const NOW = Date.parse('2026-06-15T12:00:00Z')
const core = strictCore([humanize, relative, clock])

beforeEach(() => vi.useFakeTimers({ now: NOW }))
afterEach(() => {
  expect(vi.getTimerCount()).toBe(0)
  vi.useRealTimers()
})

async function textsIn(store, milliseconds) {
  const texts = []
  const stop = store.subscribe((text) => texts.push(text))
  await vi.advanceTimersByTimeAsync(milliseconds)
  stop()
  return texts
}

it('is current with no subscriber, and keeps no timer', () => {
  const store = relativeStore(NOW, { core })
  vi.advanceTimersByTime(120_000)
  expect([store.get(), get(store)]).toEqual(['2 minutes ago', '2 minutes ago'])
})

it('tells a subscriber the text at once, and then each change', async () => {
  const store = relativeStore(NOW - 60_000, { core })
  expect(await textsIn(store, 120_000)).toEqual(['1 minute ago', '2 minutes ago', '3 minutes ago'])
  vi.advanceTimersByTime(120_000)
  expect(await textsIn(store, 0)).toEqual(['5 minutes ago'])
})

it('counts each subscription, even of one function, and lets it end twice', () => {
  const { subscribe } = elapsedStore(NOW, { core })
  const listener = vi.fn()
  const [first, second] = [subscribe(listener), subscribe(listener)]
  first()
  first()
  vi.advanceTimersByTime(1000)
  second()
  expect(listener.mock.calls.flat()).toEqual(['0 seconds', '0 seconds', '1 second'])
})

it('stands still for a fixed now, and follows a function', async () => {
  expect(await textsIn(relativeStore(NOW, { core, now: NOW + 5000 }), 2000)).toEqual(['5 seconds ago'])
  const skewed = relativeStore(NOW, { core, now: () => Date.now() + 5000 })
  expect(await textsIn(skewed, 1000)).toEqual(['7 seconds ago', '8 seconds ago'])
})

it('counts up from zero, rounding down', async () => {
  expect(await textsIn(elapsedStore(NOW + 1500, { core, format: 'clock' }), 3499)).toEqual(['0:00', '0:01'])
})

it('counts months and years on the calendar', () => {
  const left = countdownStore('2027-06-15T12:00Z', { core, format: 'words', units: ['months', 'days'] })
  const age = elapsedStore('2020-05-15T12:00Z', { core, largestUnit: 'years' })
  const unborn = elapsedStore(NOW + 1, { core, largestUnit: 'years' })
  expect([left.get(), age.get(), unborn.get()]).toEqual(['12 months', '6 years and 1 month', '0 seconds'])
})

it('completes once and on time, also where the text already shows zero', async () => {
  const times = []
  const onComplete = () => times.push(Date.now() - NOW)
  const store = countdownStore(NOW + 1500, { core, onComplete, roundingMode: 'trunc' })
  expect(await textsIn(store, 5000)).toEqual(['0:01', '0:00'])
  await textsIn(store, 0)
  expect(times).toEqual([1500])
})

it("does not complete during a server's render", async () => {
  const onComplete = vi.fn()
  expect(get(countdownStore(NOW - 1, { core, onComplete }))).toBe('0:00')
  await vi.advanceTimersByTimeAsync(1)
  expect(onComplete).not.toHaveBeenCalled()
})

it('reports a bad value, and throws for a bad option or a missing plugin', async () => {
  const onError = vi.fn()
  expect(await textsIn(elapsedStore('soon', { core: core.with({ onError }) }), 2000)).toEqual([''])
  expect(onError.mock.calls.map(([error]) => error.code)).toEqual(['invalid-date'])
  expect(errorOf(relativeStore(NOW, { core, now: 'soon' }).get).code).toBe('invalid-option')
  const bare = strictCore([])
  expect(elapsedStore(NOW, { core: bare, format: 'clock' }).get).toThrow('timewords/clock')
  expect(countdownStore(NOW, { core: bare, format: 'h:mm' }).get).toThrow('timewords/clock')
  expect(countdownStore(NOW, { core: bare, format: 'words' }).get).toThrow(
    expect.objectContaining({
      code: 'invalid-option',
      message: 'Cannot use humanize: add timewords/humanize or timewords/humanize/mini to the core.',
    }),
  )
})

it('needs no plugin, and leaves the core as it is', async () => {
  const bare = strictCore([], { locale: 'de' })
  expect(await textsIn(countdownStore(NOW + 2000, { core: bare }), 1000)).toEqual(['0:02', '0:01'])
  expect(elapsedStore(NOW, { core: bare }).get()).toBe('1 Sekunde')
  expect(relativeStore(NOW - 60_000).get()).toBe('1 minute ago')
  expect(['relative', 'humanize', 'clock'].filter((name) => name in bare)).toEqual([])
})

it('changes to a full plugin that the core gets later', () => {
  const bare = strictCore([])
  const store = elapsedStore(NOW - 7_200_000, { core: bare, units: ['minutes'] })
  expect(store.get).toThrow('timewords/humanize')
  bare.extend(humanize)
  expect(store.get()).toBe('120 minutes')
})

it('goes on for the other subscribers, and completes, when one throws', async () => {
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {})
  const onComplete = vi.fn()
  const store = countdownStore(NOW + 2000, { core, onComplete })
  const failure = new Error('broken')
  const stop = store.subscribe((text) => {
    if (text !== '0:02') throw failure
  })
  expect(await textsIn(store, 3000)).toEqual(['0:02', '0:01', '0:00'])
  stop()
  expect([onComplete.mock.calls.length, logged.mock.calls]).toEqual([1, [[failure], [failure]]])
  logged.mockRestore()
})

it('keeps no subscription whose first call throws', () => {
  const broken = () => {
    throw new Error('broken')
  }
  expect(() => relativeStore(NOW, { core }).subscribe(broken)).toThrow('broken')
  expect(vi.getTimerCount()).toBe(0)
})
