import { readdirSync, readFileSync } from 'node:fs'
import { expect, it } from 'vitest'
import { kilobytes } from '../scripts/bundle-size.mjs'
import { BUNDLES } from '../scripts/bundles.mjs'

/** In KB of 1,000 bytes, gzipped, with the core and all dependencies. */
const LIMITS = {
  core: 1.6,
  'humanize/mini': 6.7,
  'relative/mini': 6.2,
  'clock/mini': 5.3,
  'a React label on relative/mini': 9.5,
  'the elements on relative/mini': 11,
  humanize: 19.3,
  relative: 23.2,
  clock: 14.5,
  date: 31.7,
  parse: 47.6,
  all: 82.9,
  functions: 78,
  'the function ms': 4,
  'the function humanize': 18.3,
  'the function formatDate': 22,
  'the function parseDuration': 28,
  'lazy-locales': 3.2,
  locales: 8.7,
  intl: 15,
  live: 11.9,
  react: 15.2,
  vue: 13.5,
  element: 10.5,
}
const TABLE_LIMIT = 5
const PLUGINS = ['humanize', 'relative', 'clock', 'parse', 'date', 'locales']

it('every subpath has a limit', () => {
  expect(Object.keys(LIMITS).sort()).toEqual(Object.keys(BUNDLES).sort())
})

it.each(Object.entries(LIMITS))('%s is at most %d KB', async (name, limit) => {
  expect((await BUNDLES[name]()).size).toBeLessThanOrEqual(limit)
})

it.each(Object.keys(BUNDLES))('%s pulls in no other plugin, table or dependency', async (name) => {
  const { text, inputs } = await BUNDLES[name]()
  expect(inputs.filter((path) => /dist\/locales\/|node_modules/.test(path))).toEqual([])
  expect(text.includes('@formatjs')).toBe(name === 'intl')
  const bundled = PLUGINS.filter((plugin) => text.includes(`name:"timewords/${plugin}"`))
  expect(bundled).toEqual(name === 'all' ? PLUGINS : PLUGINS.filter((plugin) => plugin === name))
})

it(`no table is over ${TABLE_LIMIT} KB`, () => {
  const sizes = readdirSync('dist/locales')
    .filter((file) => file.endsWith('js'))
    .map((file) => kilobytes(readFileSync(`dist/locales/${file}`)))
  expect(sizes.length).toBeGreaterThan(1000)
  expect(Math.max(...sizes)).toBeLessThanOrEqual(TABLE_LIMIT)
})
