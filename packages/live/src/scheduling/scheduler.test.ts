// @vitest-environment happy-dom
import { afterEach, beforeEach, expect, it, vi } from 'vitest'
import { strictCore } from '../../../../tests/support'
import { relative } from '../../../plugin-relative/src'
import { watchText } from './scheduler'

const core = strictCore([relative], { timeZone: 'Europe/Berlin' })
const NOW = Date.parse('2026-06-15T12:00:00Z')
const MINUTE = 60_000
let stops = []

function watch(moment, textAt = (now) => core.relative(moment, { now })) {
  const changes = []
  stops.push(
    watchText(
      textAt,
      () => Date.now(),
      -Infinity,
      Date.now(),
      (now) => changes.push([now - NOW, textAt(now)]),
    ),
  )
  return changes
}

function wakeUpsIn(milliseconds) {
  const end = Date.now() + milliseconds
  let count = -1
  for (; Date.now() <= end; count++) vi.advanceTimersToNextTimer()
  return count
}

function setHidden(hidden) {
  Object.defineProperty(document, 'hidden', { value: hidden, configurable: true })
  document.dispatchEvent(new Event('visibilitychange'))
}

beforeEach(() => vi.useFakeTimers({ now: NOW }))
afterEach(() => {
  for (const stop of stops) stop()
  stops = []
  expect(vi.getTimerCount()).toBe(0)
  vi.useRealTimers()
})

it('wakes each of a few labels exactly when its text changes, with one timer', () => {
  const [first, second] = [watch(NOW - 70_000), watch(NOW - 100_000)]
  expect(vi.getTimerCount()).toBe(1)
  vi.advanceTimersByTime(MINUTE)
  expect([first, second]).toEqual([[[49_500, '2 minutes ago']], [[19_500, '2 minutes ago']]])
})

it("sleeps until the zone's midnight", () => {
  const changes = watch('2026-06-14')
  vi.advanceTimersToNextTimer()
  expect(changes).toEqual([[10 * 60 * MINUTE, '2 days ago']])
})

it('keeps a long sleep below 2^31 ms', () => {
  const changes = watch('2020-06-01')
  vi.advanceTimersToNextTimer()
  expect([Date.now() - NOW, changes]).toEqual([2 ** 31 - 1, []])
})

it('wakes a dozen times a minute for a thousand labels, of which none is five seconds late', () => {
  const moments = Array.from({ length: 1000 }, (_, index) => NOW - MINUTE - index * 59)
  const labels = moments.map((moment) => watch(moment))
  expect(wakeUpsIn(2 * MINUTE)).toBeLessThanOrEqual(25)
  const delays = labels.flatMap((changes, index) =>
    changes.map(([at, text]) => NOW + at - (moments[index] + parseInt(text, 10) * MINUTE - 500)),
  )
  expect(delays.length).toBeGreaterThanOrEqual(2000)
  expect(Math.min(...delays)).toBe(0)
  expect(Math.max(...delays)).toBeLessThan(5000)
})

it('does not make seconds wait in a crowd', () => {
  for (let index = 0; index < 100; index++) watch(NOW - MINUTE - index * 500)
  const changes = watch(NOW - 57_000)
  vi.advanceTimersByTime(3000)
  expect(changes.map(([, text]) => text)).toEqual(['58 seconds ago', '59 seconds ago', '1 minute ago'])
})

it('rests while the page is hidden, and catches up on return', () => {
  const changes = watch(NOW)
  setHidden(true)
  expect(vi.getTimerCount()).toBe(0)
  vi.advanceTimersByTime(5 * MINUTE)
  setHidden(false)
  expect(changes).toEqual([[5 * MINUTE, '5 minutes ago']])
})

it('goes on when one label breaks', () => {
  const log = vi.spyOn(console, 'error').mockImplementation(() => {})
  watch(NOW, (now) => (Date.now() > NOW ? JSON.parse('broken') : String(Math.floor(now / 100))))
  const changes = watch(NOW)
  vi.advanceTimersByTime(2000)
  expect([changes.length, log.mock.calls.length]).toEqual([2, 1])
})
