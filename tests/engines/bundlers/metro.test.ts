import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname } from 'node:path'
import { afterAll, beforeAll, describe, expect, it } from 'vitest'
import { SUBPATHS } from '../../../scripts/subpaths.mjs'
import { HERMES } from '../support'
import { createApp } from '../support/app'

const require = createRequire(import.meta.url)
const { getDefaultConfig, mergeConfig } = require('@react-native/metro-config')
const runtime = createRequire(require.resolve('@react-native/metro-config')).resolve(
  'metro-runtime/package.json',
)

const program = (table) => `
import core from 'timewords'
import humanize from 'timewords/humanize'
import relative from 'timewords/relative/mini'
import { loadIntl } from 'timewords/intl'
import ka from '${table}'

const write = typeof print === 'undefined' ? console.log : print
core.extend(humanize).extend(relative).addLocale(ka)
write(core.humanize(7_200_000, { locale: 'ka' }))
write(core.relative(0, { now: 120_000 }))
core.lazyLoad(() => loadIntl(['es', 'pt-BR'])).then(() => {
  write(core.intlDuration(9_000_000, { style: 'long', locale: 'es' }))
  write(core.intlDuration(1500, { style: 'digital', locale: 'pt-BR' }))
}).catch((error) => write(error.message))`

let app
beforeAll(() => {
  app = createApp(['@babel/runtime', 'react', 'vue'])
  app.write(
    'babel.config.js',
    `module.exports = { presets: [${JSON.stringify(require.resolve('@react-native/babel-preset'))}] }`,
  )
})
afterAll(() => app.remove())

/** React Native's default configuration, less React Native itself. */
async function bundle(source, resolver) {
  const config = mergeConfig(getDefaultConfig(app.root), {
    resolver: { useWatchman: false, nodeModulesPaths: [app.path('node_modules')], ...resolver },
    serializer: { getModulesRunBeforeMainModule: () => [], getPolyfills: () => [] },
    watchFolders: [app.root, dirname(runtime), dirname(dirname(require.resolve('metro')))],
    cacheStores: ({ FileStore }) => [new FileStore({ root: app.path('cache') })],
    maxWorkers: 1,
    reporter: { update() {} },
  })
  const out = app.path('bundle.js')
  await require('metro').runBuild(config, {
    entry: app.write('index.js', source),
    out,
    platform: 'android',
    minify: false,
  })
  return out
}

const linesOf = (...command) =>
  execFileSync(command[0], command.slice(1), { encoding: 'utf8' }).trim().split('\n')
const onNodeWithout = (names, file) =>
  linesOf(
    process.execPath,
    '-e',
    `for (const name of ${JSON.stringify(names)}) delete Intl[name]; require(${JSON.stringify(file)})`,
  )

describe.each([
  ['with package exports', 'timewords/locales/ka', {}],
  ['without them', 'timewords/dist/locales/ka.cjs', { unstable_enablePackageExports: false }],
])('Metro, %s', (_, table, resolver) => {
  let file
  beforeAll(async () => {
    file = await bundle(program(table), resolver)
  })

  it('bundles no lru-cache', () => {
    expect(readFileSync(file, 'utf8')).not.toContain('LRUCache')
  })

  it('gives a bundle that Hermes runs, and that says what an engine with no Intl needs', () => {
    expect(linesOf(HERMES, '-w', file)).toEqual([
      '2 საათი',
      '2 minutes ago',
      expect.stringContaining('needs Intl.NumberFormat'),
    ])
  })

  it('gives a bundle in which FormatJS stands in for ListFormat and DurationFormat', () => {
    const lacking = ['ListFormat', 'DurationFormat']
    expect(onNodeWithout(lacking, file).slice(2)).toEqual(['2 horas y 30 minutos', '0:00:01,5'])
    expect(onNodeWithout([...lacking, 'Locale'], file).slice(2)).toEqual([
      '2 horas y 30 minutos',
      expect.stringContaining('install @formatjs/intl-locale'),
    ])
  })
})

it.each([
  ['React Native', ['react-native', 'browser', 'main']],
  ['the web', ['browser', 'module', 'main']],
])('Metro for %s resolves every subpath without package exports', async (_, resolverMainFields) => {
  const names = SUBPATHS.map((subpath) => ['timewords', subpath].filter(Boolean).join('/'))
  const source = names.map((name) => `console.log(Object.keys(require('${name}')).sort().join())`).join('\n')
  const file = await bundle(source, { unstable_enablePackageExports: false, resolverMainFields })
  expect(linesOf(process.execPath, file)).toEqual(linesOf(process.execPath, app.path('index.js')))
})
