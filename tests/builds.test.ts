import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { basename } from 'node:path'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import onServers from '../dist/all.js'
import inBrowsers from '../dist/browser/all.js'
import { anyInstant, anyMilliseconds, anyRoundingMode, anyZone } from './support'

const anyLocale = fc.constantFrom('en', 'ru', 'ar-EG', 'ja')
const anyNumber = fc.oneof(
  anyMilliseconds,
  anyMilliseconds.map((size) => size / 977),
)
const someOf = (options) =>
  fc.record({ locale: anyLocale, roundingMode: anyRoundingMode, ...options }, { requiredKeys: [] })
const anyMaxUnits = fc.integer({ min: 1, max: 3 })

const CALLS = {
  humanize: fc.tuple(
    anyNumber,
    someOf({ largestUnit: fc.constantFrom('years', 'hours'), maxUnits: anyMaxUnits }),
  ),
  clock: fc.tuple(anyNumber, someOf({ fractionDigits: fc.nat(4) })),
  relative: fc
    .tuple(anyInstant, someOf({ maxUnits: anyMaxUnits, timeZone: anyZone }), anyInstant)
    .map(([moment, options, now]) => [moment, { ...options, now }]),
}

it.each(Object.keys(CALLS))('%s gives the same text in the browser build', (method) => {
  fc.assert(
    fc.property(CALLS[method], (args) => {
      expect(inBrowsers[method](...args)).toBe(onServers[method](...args))
    }),
  )
})

it('counts to the first day that a Date can hold, in both builds', () => {
  const options = { now: '2026-06-15T12:00Z', timeZone: 'America/New_York' }
  expect([inBrowsers, onServers].map((core) => core.relative(-8.64e15, options))).toEqual(
    Array(2).fill('273,847 years ago'),
  )
})

const codeIn = (folder) =>
  readdirSync(folder)
    .filter((file) => /\.c?js$/.test(file))
    .map((file) => `${folder}/${file}`)

it('makes both builds from the same sources, except for the cache store', () => {
  const sourcesOf = (folder) =>
    new Set(
      codeIn(folder)
        .filter((file) => !file.endsWith('.min.js'))
        .flatMap((file) => JSON.parse(readFileSync(`${file}.map`, 'utf8')).sources)
        .flatMap((path) => /(packages|locales)\/.*/.exec(path)?.[0] ?? [])
        .filter((path) => !/^packages\/cli\/|client-boundary/.test(path)),
    )
  const [node, browser] = ['dist', 'dist/browser'].map(sourcesOf)
  const onlyIn = (one, other) => [...one].filter((path) => !other.has(path)).map((path) => basename(path))
  expect(browser.size).toBeGreaterThan(100)
  expect([onlyIn(node, browser), onlyIn(browser, node)]).toEqual([
    ['cache-store.ts'],
    ['cache-store.browser.ts'],
  ])
})

it('ships source maps for the code, and none for the tables', () => {
  const hasMap = (file) => existsSync(`${file}.map`)
  expect([...codeIn('dist'), ...codeIn('dist/browser')].filter((file) => !hasMap(file))).toEqual([])
  expect(codeIn('dist/locales').filter(hasMap)).toEqual([])
})
