import fc from 'fast-check'
import { DateTime } from 'luxon'
import moment from 'moment'
import { beforeEach, expect, it, vi } from 'vitest'

const NOW = '2026-06-15T12:00:00Z'
const DATE = new Date('2026-06-12T12:00:00Z')
const SECONDS = DATE.getTime() / 1000

let development
let production
let plugins
let warnings

// Warnings are given once for each process, so each test has modules of its own.
beforeEach(async () => {
  vi.resetModules()
  development = await import('.')
  production = await import('@timewords/core')
  plugins = {
    humanize: (await import('@timewords/plugin-humanize')).default,
    relative: (await import('@timewords/plugin-relative')).default,
    clock: (await import('@timewords/plugin-clock')).default,
    parse: (await import('@timewords/plugin-parse')).default,
    date: (await import('@timewords/plugin-date')).default,
    locales: (await import('@timewords/plugin-locales')).default,
  }
  warnings = []
  const spy = vi.spyOn(console, 'warn').mockImplementation((message) => warnings.push(message))
  return () => spy.mockRestore()
})

const fullCore = ({ createCore }) =>
  Object.values(plugins).reduce(
    (core, plugin) => core.extend(plugin),
    createCore({ now: NOW, timeZone: 'UTC', onError: 'throw' }),
  )

function outcome(call, core) {
  try {
    const result = call(core)
    return result?.extend ? 'a core' : result
  } catch (error) {
    return `${error.name}: ${error.message}`
  }
}

it.each([
  [(core) => core.humanize(9e6, { language: 'es' }), 'humanize ignores "language": use locale.'],
  [(core) => core.humanize(9e6, { maxUnit: 2 }), 'use maxUnits.'],
  [(core) => core.humanizeToParts(9e6, { largest: 2 }), 'use maxUnits.'],
  [(core) => core.humanize(9e6, { style: 'narrow' }), 'use formatStyle.'],
  [(core) => core.humanize(9e6, { colonNotation: true }), 'call clock'],
  [(core) => core.humanize(9e6, { onError: 'warn' }), 'pass it to createCore or core.with'],
  [(core) => core.humanize(9e6, { banana: 1 }), 'its options are locale, timeZone'],
  [(core) => core.humanize(9e6, { constructor: 1 }), 'its options are'],
  [(core) => core.relative(DATE, { timezone: 'UTC' }), 'use timeZone.'],
  [(core) => core.relative(DATE, { addSuffix: true }), 'always adds "ago"'],
  [(core) => core.calendar(DATE, { hour12: false }), 'use hourCycle'],
  [(core) => core.clock(1, { fraction_digits: 1 }), 'use fractionDigits.'],
  [(core) => core.formatDuration(1, 'h:mm', { floor: true }), "use roundingMode: 'trunc'."],
  [(core) => core.toSeconds('5 s', { unit: 'minutes' }), 'use defaultUnit.'],
  [(core) => core.parseRelative('yesterday', { tnese: 'past' }), 'use tense.'],
  [(core) => core.ms(1000, { lnog: true }), 'use long.'],
  [(core) => core.formatDate(DATE, 'yyyy', { zone: 'UTC' }), 'use timeZone.'],
  [(core) => core.formatDate(DATE, { year: 'numeric', locale: 'de' }), 'outside that object'],
  [(core) => core.relative(DATE, { absoluteFormat: { datestyle: 'long' } }), 'use dateStyle.'],
  [(core) => core.with({ lang: 'de' }), 'with ignores "lang": use locale.'],
  [(core) => core.with({}).with({ maxUnits: 2 }), 'pass it to each call'],
  [(core) => core.with({}).humanize(1, { locales: 'de' }), 'use locale.'],
  [(core) => core.relative(DATE, new Date()), 'ignores a date where it expects options: pass { now: date }'],
  [(core) => core.relative(DATE, DATE.getTime()), 'pass { now: date }'],
  [(core) => core.calendar(DATE, moment()), 'pass { now: date }'],
  [(core) => core.parseDate('2026', 'yyyy', DateTime.now()), 'pass { now: date }'],
  [(core) => core.humanize(1, DATE), '{ start, end }'],
  [(core) => core.humanize(1, ['hours']), 'a list where it expects options'],
  [(core) => core.with(new Intl.Locale('de')), 'pass { locale }'],
  [(core) => core.relative(SECONDS), `multiply it by 1000, or pass { epochSeconds: ${SECONDS} }`],
  [
    (core) => core.relative(DATE, { now: SECONDS }),
    'The now option of relative got a number that looks like Unix seconds',
  ],
  [(core) => core.with({ now: SECONDS }), 'Unix seconds'],
  [(core) => core.formatDate(SECONDS, 'yyyy'), 'Unix seconds'],
  [(core) => core.humanize({ start: SECONDS, end: SECONDS + 60 }), 'Unix seconds'],
  [(core) => core.extend(plugins.clock, plugins.date), 'call core.extend(one).extend(another)'],
  [(core) => core.lazyLoad(plugins.clock, { locale: 'de' }), 'pass settings to createCore or core.with'],
  [(core) => core.humanize(1, {}, { locale: 'de' }), 'all options in one object'],
  [(core) => Reflect.set(core, 'locale', 'de'), 'core.with({ locale })'],
])('%s warns once, and changes no result', (call, hint) => {
  const expected = outcome(call, fullCore(production))
  expect(warnings).toEqual([])
  expect([outcome(call, fullCore(development)), outcome(call, fullCore(development))]).toEqual([
    expected,
    expected,
  ])
  expect(warnings).toEqual([expect.stringContaining(hint)])
})

it.each([
  (core) => [1, 2].map(core.humanize),
  (core) => Array.from([DATE], core.relative),
  (core) => Object.values(plugins).forEach(core.extend),
  (core) => core.relative(DATE, { listStyle: 'short', pad: true, dialect: 'moment' }),
  (core) => core.humanize(SECONDS, null),
  (core) => core.relative(259_200_000, { now: 0 }),
  (core) => core.relative(0),
  (core) => core.formatDate(DATE, { dateStyle: 'long' }, undefined),
  (core) => [core.then, core.toJSON, 'intlDuration' in core],
])('%s is no mistake', (call) => {
  expect(outcome(call, fullCore(development))).toEqual(outcome(call, fullCore(production)))
  expect(warnings).toEqual([])
})

it('checks the settings of createCore', () => {
  development.createCore({ timezone: 'UTC' })
  expect(warnings).toEqual(['timewords: createCore ignores "timezone": use timeZone.'])
})

it('names the plugin that was forgotten, on the very same default core', () => {
  const { core } = development
  expect(core).toBe(production.core)
  expect('calendar' in core).toBe(false)
  expect(() => core.calendar(DATE)).toThrow(TypeError)
  expect(warnings).toEqual([
    expect.stringContaining("from 'timewords/relative', and call core.extend(relative)"),
  ])
  expect(core.extend(plugins.relative).relative(DATE, { now: NOW })).toBe('3 days ago')
})

it('watches the core of timewords/all, and frozen views', async () => {
  const { core } = await import('./all')
  expect(core.humanize).toBe(core.humanize)
  expect(Object.freeze(core.with({})).humanize(1000, { lang: 'de' })).toBe('1 second')
  expect(warnings).toHaveLength(1)
})

it("leaves other people's plugins, and their options, alone", () => {
  const own = { name: 'own', methods: ['clock'], setup: () => ({ clock: () => 'own' }) }
  const core = development.createCore().extend(own).extend(plugins.humanize)
  expect([core.clock(1, { lang: 'de' }), core.humanize(1000, { banana: 1 })]).toEqual(['own', '1 second'])
  expect(warnings).toEqual([])
})

it('gives what production gives, whatever it is given', () => {
  const cores = [fullCore(development), fullCore(production)]
  const method = fc.constantFrom(
    'humanize',
    'relative',
    'calendar',
    'clock',
    'toSeconds',
    'formatDate',
    'with',
  )
  const anything = fc.anything({ withDate: true, withBigInt: true, withNullPrototype: true, maxDepth: 1 })
  fc.assert(
    fc.property(method, fc.array(anything, { maxLength: 4 }), (name, args) => {
      const [watched, plain] = cores.map((core) => outcome(() => core[name](...args)))
      expect(watched).toEqual(plain)
    }),
  )
})
