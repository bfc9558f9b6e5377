import { readdirSync, readFileSync } from 'node:fs'
import { expect, it } from 'vitest'
import { kilobytes } from '../scripts/bundle-size.mjs'
import { BUNDLES } from '../scripts/bundles.mjs'

/** In KB of 1,000 bytes, gzipped, with the core and all dependencies. */
const CEILINGS = {
  core: 1.6,
  'humanize/mini': 4.5,
  'relative/mini': 4.5,
  'a React label on relative/mini': 7.7,
  'the elements on relative/mini': 7.7,
  humanize: 15.5,
  relative: 20,
  clock: 11.5 * 1.024, // Set in units of 1,024 bytes.
  locales: 8,
  intl: 14.5,
  react: 10.5,
  element: 10.5,
}
const PLUGINS = ['humanize', 'relative', 'clock', 'parse', 'date', 'locales']

it.each(Object.entries(CEILINGS))('%s is at most %d KB', async (name, ceiling) => {
  expect((await BUNDLES[name]()).size).toBeLessThanOrEqual(ceiling)
})

it.each(Object.keys(BUNDLES))('%s pulls in no other plugin, table or dependency', async (name) => {
  const { text, inputs } = await BUNDLES[name]()
  expect(inputs.filter((path) => /dist\/locales\/|node_modules/.test(path))).toEqual([])
  expect(text.includes('@formatjs')).toBe(name === 'intl')
  const bundled = PLUGINS.filter((plugin) => text.includes(`name:"timewords/${plugin}"`))
  expect(bundled).toEqual(name === 'all' ? PLUGINS : PLUGINS.filter((plugin) => plugin === name))
})

it('no table is over 4.5 KB', () => {
  const sizes = readdirSync('dist/locales')
    .filter((file) => file.endsWith('js'))
    .map((file) => kilobytes(readFileSync(`dist/locales/${file}`)))
  expect(sizes.length).toBeGreaterThan(1000)
  expect(Math.max(...sizes)).toBeLessThanOrEqual(4.5)
})
