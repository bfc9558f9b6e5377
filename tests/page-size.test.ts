import { mkdirSync, writeFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { build } from 'vite'
import { expect, it, vi } from 'vitest'
import { bundleSize, kilobytes } from '../scripts/bundle-size.mjs'

/** In KB of 1,000 bytes, gzipped, with React left out. */
const PAGE_LIMIT = 16.2
const LABEL_LIMIT = 9

const PAGE = `
import { createRoot } from 'react-dom/client'
import { createCore } from 'timewords'
import { lazyLocales } from 'timewords/lazy-locales'
import { Countdown, Duration, RelativeTime, TimewordsProvider } from 'timewords/react'

const core = createCore().extend(
  lazyLocales({ de: () => import('timewords/locales/de'), ka: () => import('timewords/locales/ka') }),
)

createRoot(document.body).render(
  <TimewordsProvider core={core} locale={navigator.language}>
    <RelativeTime value={Date.now() - 300_000} />
    <Duration value={9_000_000} />
    <Countdown to={Date.now() + 600_000} />
  </TimewordsProvider>,
)`

/** The JavaScript files that Vite builds for production. The page is inside the package, so it imports the build by name. */
async function buildPage() {
  const root = resolve('.cache/page-size')
  mkdirSync(root, { recursive: true })
  writeFileSync(`${root}/main.jsx`, PAGE)
  vi.stubEnv('NODE_ENV', 'production')
  const { output } = await build({
    root,
    configFile: false,
    logLevel: 'error',
    build: { write: false, rollupOptions: { input: `${root}/main.jsx`, external: /^react(-dom)?(\/|$)/ } },
  }).finally(vi.unstubAllEnvs)
  return output.filter(({ type }) => type === 'chunk')
}

it(`a page in three languages has at most four files, and ${PAGE_LIMIT} KB before any table`, async () => {
  const files = await buildPage()
  const tables = files.filter(({ facadeModuleId }) => facadeModuleId?.includes('dist/locales/'))
  const sizes = files.filter((file) => !tables.includes(file)).map(({ code }) => kilobytes(code))
  expect(tables.map(({ name }) => name).sort()).toEqual(['de', 'ka'])
  expect(files.length).toBeLessThanOrEqual(4)
  expect(sizes.reduce((sum, size) => sum + size)).toBeLessThanOrEqual(PAGE_LIMIT)
})

it(`RelativeTime alone is at most ${LABEL_LIMIT} KB`, async () => {
  const { size } = await bundleSize("export { RelativeTime } from 'timewords/react'")
  expect(size).toBeLessThanOrEqual(LABEL_LIMIT)
})

it.each([
  ['react', 'RelativeTime, useRelative', 'relative'],
  ['react', 'Duration, Elapsed', 'humanize'],
  ['react', 'Countdown', 'clock'],
  ['vue', 'useRelative', 'relative'],
  ['vue', 'useDuration, useElapsed', 'humanize'],
  ['vue', 'useCountdown', 'clock'],
  ['live', 'relativeStore', 'relative'],
  ['live', 'elapsedStore', 'humanize'],
  ['live', 'countdownStore', 'clock'],
])('from timewords/%s, { %s } bundles only %s/mini', async (subpath, names, plugin) => {
  const { text } = await bundleSize(`export { ${names} } from 'timewords/${subpath}'`)
  expect(text.match(/(?<=name:"timewords\/)[^"]+/g)).toEqual([`${plugin}/mini`])
})
