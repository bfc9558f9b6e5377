import { execFileSync } from 'node:child_process'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { transformSync } from '@babel/core'
import { beforeAll, describe, expect, it } from 'vitest'
import { BUILT_IN_LOCALES, MODERN_LOCALES } from '../../support/locales'
import { bundle, findProgram, fromEngines, HERMES, launchChromium } from '../support'
import { runInFirefox } from '../support/firefox'

const SCRIPT = fromEngines('runtimes/print-probe.js')
const env = { ...process.env, TZ: 'Asia/Kathmandu', LC_ALL: 'C.UTF-8' }
const run = (command, ...args) =>
  execFileSync(command, args, { cwd: fromEngines('.'), env, encoding: 'utf8', maxBuffer: 2 ** 28 })
const npx = (...args) => run('npx', '--yes', '--prefix', tmpdir(), ...args)

function runScript(code, ...command) {
  const directory = mkdtempSync(join(tmpdir(), 'timewords-'))
  try {
    writeFileSync(join(directory, 'bundle.js'), code)
    return run(...command, join(directory, 'bundle.js'))
  } finally {
    rmSync(directory, { recursive: true })
  }
}

async function inChromium(locale) {
  const browser = await launchChromium()
  try {
    const page = await browser.newPage({ locale })
    await page.addScriptTag({
      content: await bundle("import { probe } from './runtimes/probe.js'; window.probe = probe"),
    })
    return await page.evaluate('probe()')
  } finally {
    await browser.close()
  }
}

/** Bundled, and transpiled with React Native's own preset. */
async function inHermes() {
  const bundled = await bundle("import './runtimes/print-probe.js'", { conditions: ['react-native'] })
  const presets = [
    ['@react-native/babel-preset', { enableBabelRuntime: false, unstable_transformProfile: 'hermes-stable' }],
  ]
  const { code } = transformSync(bundled, {
    presets,
    cwd: fromEngines('.'),
    filename: 'bundle.js',
    babelrc: false,
    configFile: false,
    compact: true,
  })
  return runScript(code, HERMES, '-w')
}

const inJavaScriptCore = async () =>
  runScript(
    await bundle("import './runtimes/print-probe.js'"),
    findProgram('JavaScriptCore', 'JSC_PATH', ['jsc']),
  )

const ENGINES = {
  [`Node ${process.versions.node}`]: () => run(process.execPath, SCRIPT),
  'Node 26': () => npx('node@26.10.0', SCRIPT),
  Bun: () => npx('bun@1.5.0', SCRIPT),
  Deno: () => npx('deno@2.9.6', 'run', '--allow-read', '--no-lock', '--node-modules-dir=manual', SCRIPT),
  Chromium: () => inChromium('en-US'),
  'Chromium in German': () => inChromium('de-DE'),
  Firefox: async () => runInFirefox(await bundle("import './runtimes/print-probe.js'"), env),
  JavaScriptCore: inJavaScriptCore,
  Hermes: inHermes,
}

const reference = JSON.parse(run(process.execPath, SCRIPT))

describe.each(Object.keys(ENGINES))('%s', (engine) => {
  let result
  const reported = (method) =>
    MODERN_LOCALES.filter((locale) => result.withoutTables[locale][method].got === null)

  beforeAll(async () => {
    const output = await ENGINES[engine]()
    if (!output.startsWith('{')) throw new Error(output)
    result = JSON.parse(output)
    const counts = ['humanize', 'relative', 'formatDate'].map(
      (method) => `${method} ${MODERN_LOCALES.length - reported(method).length}`,
    )
    console.log(`${engine}, modern locales served with no table: ${counts.join(', ')}`)
  })

  it('gives identical strings for all tables', () => {
    expect(Object.keys(result.withTables).length).toBeGreaterThan(500)
    for (const locale in reference.withTables)
      expect(result.withTables[locale], locale).toEqual(reference.withTables[locale])
  })

  it('with no table, speaks the language or reports that it cannot', () => {
    for (const locale of MODERN_LOCALES) {
      for (const [method, { got, table }] of Object.entries(result.withoutTables[locale])) {
        if (got === null) expect(BUILT_IN_LOCALES).not.toContain(locale)
        else if (got !== table) {
          // An older CLDR may word it otherwise, but not in English, the browser's language or bare symbols.
          for (const other of ['en', 'de'])
            if (other !== locale) expect(got, locale).not.toBe(reference.withoutTables[other][method].table)
          // CLDR's own Zulu for years is "5 y", which only the table mends.
          if (locale !== 'zu') expect(got, locale).not.toMatch(/^-3 d$|^5 y\b|M01/)
        }
      }
    }
  })

  it("knows the host's zone, and a named one or says that it cannot", () => {
    expect(result.zones).toEqual({
      host: '2025-01-02 03:04',
      named: engine === 'Hermes' ? 'invalid-option' : '09:30',
    })
  })

  it.runIf(engine.startsWith('Chromium'))('reports the locales that it lacks or only claims', () => {
    expect(reported('humanize')).toEqual(
      expect.arrayContaining(['ka', 'is', 'eu', 'cy', 'az', 'bs', 'kk', 'pa', 'uz']),
    )
  })
})
