import { createRequire } from 'node:module'
import fc from 'fast-check'
import { vi } from 'vitest'
import { LOADERS } from '../../locales/src/generated/loaders'
import { createCore } from '../../packages/core/src'
import { engineChanged } from '../../packages/core/src/engine'

const require = createRequire(import.meta.url)

export { BUILT_IN_LOCALES, MODERN_LOCALES } from './locales'
/** One tag for each distinct generated table. */
export const TABLE_TAGS = Object.keys(LOADERS)
/** Intl is an oracle for the tables only where it has the CLDR release that they were made from. */
export const SAME_CLDR =
  process.versions.cldr?.split('.')[0] === require('cldr-core/package.json').version.split('.')[0]
export const WIDTHS = ['long', 'short', 'narrow']
export const UNITS = [
  'year',
  'month',
  'week',
  'day',
  'hour',
  'minute',
  'second',
  'millisecond',
  'microsecond',
  'nanosecond',
]
/** Counts that reach every plural category of every language, and the thresholds of grouping. */
export const COUNTS = [
  1, 2, 3, 4, 5, 6, 7, 11, 12, 20, 21, 22, 100, 101, 111, 1000, 1234, 12345, 1000000, 1234567,
]

export const tableOf = (tag) => require(`../../locales/src/generated/locales/${tag}.cjs`).default

/** A core in UTC that throws what it would otherwise only report. */
export function strictCore(plugins, settings = {}) {
  return plugins.reduce(
    (core, plugin) => core.extend(plugin),
    createCore({ timeZone: 'UTC', onError: 'throw', ...settings }),
  )
}

export const plainSpaces = (text) => text.replace(/[\u00a0\u202f]/g, ' ')

export const joined = (parts) => parts.map((part) => part.value).join('')

/** The error that a call throws. */
export function errorOf(call) {
  try {
    call()
  } catch (error) {
    return error
  }
  throw new Error(`Expected an error from ${call}`)
}

/** Runs a test on an engine whose Intl has these members replaced, or has no Intl if there are none. */
export async function withIntl(changes, test) {
  const members = Object.fromEntries(Object.getOwnPropertyNames(Intl).map((name) => [name, Intl[name]]))
  vi.stubGlobal('Intl', changes && { ...members, ...changes })
  engineChanged()
  try {
    return await test()
  } finally {
    vi.unstubAllGlobals()
    engineChanged()
  }
}

const ZONES = [
  'UTC',
  'America/New_York',
  'America/Sao_Paulo',
  'America/St_Johns',
  'Europe/Berlin',
  'Asia/Kathmandu',
  'Australia/Lord_Howe',
  'Africa/Casablanca',
  'Pacific/Kiritimati',
]

export const anyZone = fc.constantFrom(...ZONES)

const HALF_HOUR = 1_800_000
const TRICKY_DAYS = [
  '2024-03-10',
  '2024-11-03',
  '2024-03-31',
  '2024-10-27',
  '2017-10-15',
  '2018-02-18',
  '2024-04-07',
  '2024-10-06',
  '2024-01-31',
  '2024-02-29',
  '2023-02-28',
  '2023-12-31',
]

/** Epoch milliseconds, half of them within two days of a clock change or a month's end. */
export const anyInstant = fc.oneof(
  fc.noBias(fc.integer({ min: Date.UTC(1996, 0), max: Date.UTC(2035, 0) })),
  fc
    .tuple(fc.constantFrom(...TRICKY_DAYS), fc.integer({ min: -96, max: 96 }))
    .map(([day, halfHours]) => Date.parse(day) + halfHours * HALF_HOUR),
)

/** Whole milliseconds of every order of magnitude up to about 30 years, of either sign. */
export const anyMilliseconds = fc
  .tuple(fc.noBias(fc.integer({ min: -1e12, max: 1e12 })), fc.integer({ min: 0, max: 11 }))
  .map(([size, shift]) => Math.trunc(size / 10 ** shift) || 0)

export const anyRoundingMode = fc.constantFrom('halfExpand', 'trunc', 'floor', 'ceil', 'expand')

/** For each plugin, a function that calls its `method` and gives the text, and the codes of what was reported. */
export function outcomesOf(plugins, method, settings, table) {
  return plugins.map((plugin) => {
    const reported = []
    const core = strictCore([plugin], { ...settings, onError: ({ code }) => reported.push(code) })
    if (table) core.addLocale(table)
    return (...args) => [core[method](...args), ...reported.splice(0)]
  })
}
