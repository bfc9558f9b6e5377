import { readdirSync, readFileSync } from 'node:fs'
import { expect, it } from 'vitest'
import { kilobytes, SUBPATHS, subpathSize } from '../scripts/bundle-size.mjs'

/** In KB with the core, `lru-cache` aside. The goal for humanize and relative is 7, which docs/performance.md discusses. */
const CEILINGS = {
  '': 1.5,
  humanize: 14.2,
  relative: 18.2,
  clock: 11,
  parse: 21.5,
  date: 19.2,
  locales: 7.5,
  intl: 14,
  all: 44.5,
  react: 9.5,
  element: 9.5,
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
