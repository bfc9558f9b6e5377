import { readdirSync, readFileSync } from 'node:fs'
import { expect, it } from 'vitest'
import { kilobytes, SUBPATHS, subpathSize } from '../scripts/bundle-size.mjs'

/** In KB with the core, `lru-cache` aside. The goal for humanize and relative is 7, which docs/performance.md discusses. */
const CEILINGS = {
  '': 1.5,
  humanize: 14.5,
  relative: 18.5,
  clock: 11.5,
  parse: 22.5,
  date: 20,
  locales: 8,
  intl: 14.5,
  all: 46,
  react: 10.5,
  element: 10.5,
}
const PLUGINS = ['humanize', 'relative', 'clock', 'parse', 'date', 'locales']

it.each(SUBPATHS)('timewords/%s stays under its ceiling, and pulls in nothing else', async (subpath) => {
  const { size, text, inputs } = await subpathSize(subpath, ['lru-cache'])
  expect(size).toBeLessThanOrEqual(CEILINGS[subpath])
  expect(inputs.filter((path) => /dist\/locales\/|node_modules/.test(path))).toEqual([])
  expect(text.includes('@formatjs')).toBe(subpath === 'intl')
  const bundled = PLUGINS.filter((plugin) => text.includes(`name:"timewords/${plugin}"`))
  expect(bundled).toEqual(subpath === 'all' ? PLUGINS : PLUGINS.filter((plugin) => plugin === subpath))
})

it('no table is over 3.5 KB', () => {
  const sizes = readdirSync('dist/locales')
    .filter((file) => file.endsWith('js'))
    .map((file) => kilobytes(readFileSync(`dist/locales/${file}`)))
  expect(sizes.length).toBeGreaterThan(1000)
  expect(Math.max(...sizes)).toBeLessThanOrEqual(3.5)
})
