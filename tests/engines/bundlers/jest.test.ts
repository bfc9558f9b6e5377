import { spawnSync } from 'node:child_process'
import { createRequire } from 'node:module'
import { afterAll, beforeAll, expect, it } from 'vitest'
import { SUBPATHS } from '../../../scripts/subpaths.mjs'
import { createApp } from '../support/app'

const require = createRequire(import.meta.url)
const WITHOUT_PEERS = SUBPATHS.filter((subpath) => !['', 'react', 'vue'].includes(subpath))

const suite = (hasLruCache) => `
let loadedLruCache = false
jest.doMock('lru-cache', () => ((loadedLruCache = true), jest.requireActual('lru-cache')))

test('timewords', async () => {
  for (const subpath of ${JSON.stringify(WITHOUT_PEERS)}) require('timewords/' + subpath)
  const { core } = require('timewords')
  core.extend(require('timewords/humanize')).extend(require('timewords/locales'))
  await core.loadLocale('ka')
  await core.lazyLoad(() => require('timewords/intl').loadIntl('es'))
  expect(core.humanize(7200000, { locale: 'ka' })).toBe('2 საათი')
  expect(core.intlDuration(9000000, { style: 'long', locale: 'es' })).toBe('2 horas y 30 minutos')
  expect(loadedLruCache).toBe(${hasLruCache})
})`

let app
beforeAll(() => {
  app = createApp()
})
afterAll(() => app.remove())

it.each([
  ['node', {}, true],
  ['jsdom', { testEnvironment: require.resolve('jest-environment-jsdom') }, false],
  [
    "React Native's conditions",
    { testEnvironmentOptions: { customExportConditions: ['require', 'react-native'] } },
    false,
  ],
])('works in Jest with no set-up: %s', (_, config, hasLruCache) => {
  app.write('app.test.js', suite(hasLruCache))
  app.write(
    'jest.config.json',
    JSON.stringify({ ...config, cacheDirectory: app.path('cache'), watchman: false }),
  )
  const { status, stderr } = spawnSync(process.execPath, [require.resolve('jest/bin/jest'), '--runInBand'], {
    cwd: app.root,
    encoding: 'utf8',
  })
  expect(status, stderr).toBe(0)
})
