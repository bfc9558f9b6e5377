import { execFileSync, spawnSync } from 'node:child_process'
import { readdirSync, readFileSync } from 'node:fs'
import { build } from 'esbuild'
import { describe, expect, it } from 'vitest'
import { SUBPATHS } from '../scripts/bundle-size.mjs'

const node = (...args) => execFileSync(process.execPath, args, { encoding: 'utf8' }).trim()
const NAMES = SUBPATHS.map((subpath) => ['timewords', subpath].filter(Boolean).join('/'))

it('has the types that it promises, in ESM and CommonJS', () => {
  const { stdout, status } = spawnSync(
    process.execPath,
    ['node_modules/typescript/bin/tsc', '-p', 'tests/types'],
    { encoding: 'utf8' },
  )
  expect([stdout, status]).toEqual(['', 0])
})

it('does nothing on import: no clock, no Intl, no global', () => {
  const script = `
    await import('react')
    await import('vue')
    const touched = []
    const globals = Object.getOwnPropertyNames(globalThis).length
    const watch = (name) => new Proxy(globalThis[name], {
      get: (target, key) => (key !== 'UTC' && touched.push(name + '.' + String(key)), target[key]),
      construct: (target, args) => (touched.push('new ' + name), new target(...args)),
    })
    for (const name of ['Intl', 'Date']) globalThis[name] = watch(name)
    for (const name of ${JSON.stringify(NAMES)}) await import(name)
    ;(await import('timewords/element')).defineElements((await import('timewords')).core)
    console.log(JSON.stringify([touched, Object.getOwnPropertyNames(globalThis).length - globals]))`
  expect(node('--input-type=module', '-e', script)).toBe('[[],0]')
})

it('exports exactly its public names, alike in both formats', () => {
  const listed = (load) =>
    JSON.parse(
      node(
        '--input-type=module',
        '-e',
        `
    const require = (await import('node:module')).createRequire(process.cwd() + '/')
    const names = {}
    for (const name of ${JSON.stringify(NAMES)}) names[name] = Object.keys(${load}(name)).sort().join(' ')
    console.log(JSON.stringify(names))`,
      ),
    )
  const expected = {
    timewords: 'TimewordsError core createCore default definePlugin',
    'timewords/humanize': 'default humanize',
    'timewords/relative': 'default relative',
    'timewords/humanize/mini': 'default humanize',
    'timewords/relative/mini': 'default relative',
    'timewords/clock': 'clock default',
    'timewords/clock/mini': 'clock default',
    'timewords/lazy-locales': 'default lazyLocales',
    'timewords/functions': expect.stringMatching(/^addLocale calendar .* tryParseDuration$/),
    'timewords/parse': 'default parse',
    'timewords/date': 'date default',
    'timewords/locales': 'availableLocales default locales',
    'timewords/intl': 'default loadIntl',
    'timewords/all': 'core default',
    'timewords/react': 'Countdown Duration Elapsed RelativeTime TimewordsProvider useRelative useTimewords',
    'timewords/live': 'countdownStore elapsedStore relativeStore',
    'timewords/vue': 'provideTimewords useCountdown useDuration useElapsed useRelative useTimewords',
    'timewords/element': 'defineElements',
  }
  expect([listed('await import'), listed('require')]).toEqual([expected, expected])
})

const BUILDS = ['node', 'browser', 'react-native'].flatMap((condition) => [
  [condition],
  [condition, 'development'],
])

describe.each(BUILDS.map((conditions) => [conditions.join(' and '), conditions]))(
  'under %s',
  (_, conditions) => {
    const run = (script) =>
      node(...conditions.map((name) => `--conditions=${name}`), '-e', `(async () => { ${script} })()`)

    it.each(['await import', 'require'])(
      'subpaths share one default core, cache and error class, by %s',
      (load) => {
        const script = `
      const { core, TimewordsError } = ${load}('timewords')
      const all = (${load}('timewords/all')).core
      let warnings = 0
      console.warn = () => warnings++
      all.humanize(1, { maxUnit: 1 })
      const { size } = core.extend(${load}('timewords/humanize')).getDurationHumanizerCacheStats().durationFormat
      const Probe = () => (found = useTimewords(), null)
      let found
      const { useTimewords } = ${load}('timewords/react')
      require('react-dom/server').renderToString(require('react').createElement(Probe))
      console.log(core === all, 'humanize' in found, size, all.tryParseDuration('').error instanceof TimewordsError, warnings)`
        expect(run(script)).toBe(`false true 1 true ${conditions.includes('development') ? 1 : 0}`)
      },
    )
  },
)

it.each(['humanize', 'relative/mini', 'date'])(
  'in development, calling the plugin %s explains the fix',
  (subpath) => {
    const script = `
    const { createCore } = await import('timewords')
    const { default: plugin } = await import('timewords/${subpath}')
    const [method] = plugin.methods
    console.log([createCore().extend(plugin), createCore().lazyLoad(plugin), createCore().extend({ ...plugin })].every((core) => method in core))
    try { plugin(1000) } catch ({ message }) { console.log(message) }`
    expect(node('--conditions=development', '--input-type=module', '-e', script)).toMatch(
      /^true\n.*cannot be called: import \{ (humanize|relative|formatDate) \} from 'timewords\/functions'/,
    )
  },
)

it('in development, the functions warn as the methods do, and use the tables of the default core', () => {
  const script = `
    console.warn = console.log
    const functions = require('timewords/functions')
    require('timewords').core.addLocale({ ...require('timewords/locales/de').default, tag: 'qaa' })
    console.log(Object.keys(functions).length, functions.humanize(1000, { locale: 'qaa', maxUnit: 1 }))`
  const result = `${node('-p', "Object.keys(require('timewords/functions')).length")} 1 Sekunde`
  expect(node('-e', script)).toBe(result)
  expect(node('--conditions=development', '-e', script)).toBe(
    `timewords: humanize ignores "maxUnit": use maxUnits.\n${result}`,
  )
})

it('keeps lru-cache on servers, and loads few files there', async () => {
  async function filesOf(subpath) {
    const contents = `import 'timewords'; import 'timewords/${subpath}'`
    const options = {
      bundle: true,
      write: false,
      metafile: true,
      platform: 'node',
      tsconfigRaw: {},
      logLevel: 'error',
    }
    return Object.keys((await build({ stdin: { contents, resolveDir: '.' }, ...options })).metafile.inputs)
  }
  for (const subpath of ['humanize', 'relative', 'parse', 'humanize/mini', 'relative/mini']) {
    const files = await filesOf(subpath)
    const own = files.filter((file) => file.startsWith('dist/'))
    expect(own.length, subpath).toBeLessThanOrEqual(subpath === 'parse' ? 7 : 3)
    expect(
      files.some((file) => file.includes('lru-cache')),
      subpath,
    ).toBe(true)
  }
})

it("gives Server Components a 'use client' module with every export of timewords/react", () => {
  const exportsOf = (file) => node('-p', `Object.keys(require('./dist/${file}')).sort().join()`)
  expect(exportsOf('react.server.cjs')).toBe(exportsOf('react.cjs'))
  for (const file of ['react.js', 'browser/react.js', 'react.server.js', 'react.server.cjs'])
    expect(readFileSync(`dist/${file}`, 'utf8')).toMatch(/^("use strict";\s*)?"use client"/)
})

it('ships the Unicode licence, and has no `any` in its types', () => {
  expect(readFileSync('dist/locales/LICENSE-UNICODE', 'utf8')).toContain('UNICODE LICENSE')
  const types = readdirSync('dist')
    .filter((file) => file.endsWith('.d.ts'))
    .map((file) => readFileSync(`dist/${file}`, 'utf8'))
  expect(types.join('').replace(/\/\*[\s\S]*?\*\//g, '')).not.toMatch(/\bany\b/)
})
