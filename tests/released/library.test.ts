import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { transformSync } from 'esbuild'
import { describe, expect, it, vi } from 'vitest'
import { SETTINGS, TRIALS } from './options'
import { CORE_METHODS, ERRORS, EXPORTS, METHODS } from './record'
import { all, callsOf, load, node, recorded } from './support'

const { createCore, TimewordsError } = load('timewords')
const core = all.extend(await load('timewords/intl').loadIntl(['en', 'de'])).with(SETTINGS)
const mini = createCore(SETTINGS)
  .extend(load('timewords/humanize/mini'))
  .extend(load('timewords/relative/mini'))

function outcome(name, args, options) {
  const [method, isMini] = name.split('/')
  try {
    return recorded((isMini ? mini : core)[method](...args, options))
  } catch (error) {
    return `throws ${error.code}`
  }
}

describe.each(['node', 'browser', 'development'])('under the condition %s', (condition) => {
  const run = (...args) => node([`--conditions=${condition}`, ...args])

  it('every export is there, in ESM and CommonJS', () => {
    const script = `
      const require = (await import('node:module')).createRequire(process.cwd() + '/')
      for (const [subpath, names] of Object.entries(${JSON.stringify(EXPORTS)}))
        for (const exported of [await import(subpath), require(subpath)])
          for (const name of names) if (!exported[name]) console.log(subpath, name)`
    expect(run('--input-type=module', '-e', script)).toMatchObject({ stdout: '', stderr: '', status: 0 })
  })

  it('the programs run', () => {
    // Inside the package, so that `timewords` resolves to the build.
    mkdirSync('.cache', { recursive: true })
    for (const name of ['program', 'program-0.2']) {
      const source = readFileSync(`tests/released/${name}.tsx`, 'utf8')
      writeFileSync(`.cache/${name}.mjs`, transformSync(source, { loader: 'tsx', jsx: 'automatic' }).code)
    }
    expect(run('--import=./.cache/program.mjs', '.cache/program-0.2.mjs')).toMatchObject({
      stderr: '',
      status: 0,
    })
  })
})

it('the development condition warns of a misspelt option, and changes no result', () => {
  const script = `
    for (const core of [require('timewords').createCore().extend(require('timewords/humanize')), require('timewords/all').core])
      console.log(core.humanize(61_000, { maxUnit: 1 }))`
  expect(node(['--conditions=development', '-e', script])).toMatchObject({
    stdout: '1 minute and 1 second\n'.repeat(2),
    stderr: expect.stringContaining('maxUnit'),
  })
})

it('the programs, the types and the values of options compile', () => {
  expect(node(['node_modules/typescript/bin/tsc', '-p', 'tests/released'])).toMatchObject({
    stdout: '',
    status: 0,
  })
})

it('every table can still be imported', () => {
  const tags = readFileSync('tests/released/locales.txt', 'utf8').trim().split(/\s+/)
  expect(load('timewords/locales').availableLocales).toEqual(expect.arrayContaining(tags))
  for (const tag of tags) expect(() => load.resolve(`timewords/locales/${tag}`)).not.toThrow()
  expect(load('timewords/package.json').bin).toHaveProperty('timewords')
})

it.each(Object.entries(METHODS))('the plugin %s has its methods', (name, methods) => {
  const plugin = load(`timewords/${name}`).default
  expect(plugin.methods).toEqual(expect.arrayContaining(methods))
  for (const owner of [createCore().extend(plugin), all])
    for (const method of [...CORE_METHODS, ...methods]) expect(owner[method], method).toBeTypeOf('function')
})

describe.each(Object.entries(TRIALS))('%s', (method, trials) => {
  it.each(Object.keys(trials))('has the option %s', (option) => {
    const calls = callsOf(method, option)
    for (const { args, options, result } of calls) expect(outcome(method, args, options)).toEqual(result)
    // An option that was merely ignored would pass a trial on which it has no effect.
    const without = outcome(method, trials[option].args, trials[option].beside)
    expect(calls.map(({ result }) => result)).not.toEqual(calls.map(() => without))
  })
})

const joined = (parts) => parts.map((part) => part.value).join('')

it.each([
  ['humanizeToParts', 'humanize', joined],
  ['relativeToParts', 'relative', joined],
  ['clockToParts', 'clock', joined],
  ['tryParseDuration', 'parseDuration', (result) => result.value],
])('%s has the options of %s', (twin, method, unwrap) => {
  for (const { args, options, result } of Object.keys(TRIALS[method]).flatMap((option) =>
    callsOf(method, option),
  ))
    expect(recorded(unwrap(core[twin](...args, options)))).toEqual(result)
})

it('intlDuration hands localeMatcher on to Intl', () => {
  expect(outcome('intlDuration', [0], { localeMatcher: 'nearest' })).toBe('throws invalid-option')
})

it("onError: 'warn' warns", () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  expect(core.with({ onError: 'warn' }).humanize('never')).toBe('0 seconds')
  expect(warn).toHaveBeenCalledOnce()
  warn.mockRestore()
})

it.each(Object.entries(ERRORS))('the code %s is raised', async (code, [method, ...args]) => {
  const error = await (async () => core[method](...args))().catch((thrown) => thrown)
  expect(error).toBeInstanceOf(TimewordsError)
  expect(error.code).toBe(code)
})
