import fc from 'fast-check'
import { Temporal } from 'temporal-polyfill'
import { expect, it } from 'vitest'
import {
  anyInstant,
  anyMilliseconds,
  anyRoundingMode,
  anyZone,
  errorOf,
  joined,
  strictCore,
  tableOf,
  UNITS,
} from '../../../tests/support'
import { relative } from '.'
import { relative as mini } from './mini'

const now = '2026-06-18T12:00Z'
const core = strictCore([relative], { now })

it.each([
  ['2026-06-17', { locale: 'nl' }, 'Gisteren'],
  ['2026-06-17', { locale: 'ka' }, 'გუშინ'],
  ['2026-06-18T11:55Z', {}, '5 minutes ago'],
  ['2026-06-18T12:05Z', {}, 'In 5 minutes'],
  [now, { locale: 'tr', nowLabel: 'işte' }, 'İşte'],
  [now, { locale: 'nl-BE', nowLabel: 'ijlings' }, 'IJlings'],
  ['2026-06-18T12:05Z', { locale: ['xx', 'en', 'tr'] }, 'In 5 minutes'],
])('capitalizes %s with %j', (value, given, text) => {
  const options = { ...given, capitalize: true }
  expect(core.relative(value, options)).toBe(text)
  expect(joined(core.relativeToParts(value, options))).toBe(text)
  expect(strictCore([mini], { now }).relative(value, options)).toBe(text)
})

it('capitalizes dates and calendar phrases', () => {
  const options = { locale: 'es', capitalize: true, absoluteAfter: 0, absoluteFormat: { month: 'long' } }
  expect(core.relative('2026-01-05', options)).toBe('Enero')
  expect(core.calendar('2026-06-17', { capitalize: true })).toBe('Yesterday')
  const turkish = strictCore([relative], { now, locale: 'tr' }).addLocale(tableOf('tr'))
  expect(turkish.calendar('2026-06-17', { capitalize: true, template: 'ilk: {day}' })).toBe('İlk: dün')
})

it.each([
  [{ days: 3 }, {}, 'in 3 days'],
  ['-PT2H', {}, '2 hours ago'],
  [{ seconds: 30 }, {}, 'in 30 seconds'],
  [{ years: -1.5 }, { maxUnits: 2 }, '1 year and 6 months ago'],
  [{ days: 3 }, { largestUnit: 'hours' }, 'in 72 hours'],
  [{ days: 40 }, { absoluteAfter: { days: 30 } }, 'July 28'],
  [Temporal.Duration.from('-P2W'), {}, '2 weeks ago'],
  [new Temporal.Duration(), {}, 'now'],
  [{ months: 1 }, { now: '2026-01-31T12:00Z' }, 'in 1 month'],
  [{ years: 1 }, { now: '2024-02-29T12:00Z' }, 'in 1 year'],
  [{ days: 1 }, { now: '2026-03-28T12:00Z', timeZone: 'Europe/Berlin' }, 'tomorrow'],
  [{ seconds: 30, nanos: 0 }, {}, '56 years ago'],
])('formats %j with %j', (value, options, text) => {
  expect(core.relative(value, options)).toBe(text)
})

it('formats elapsed time as the moment that it leads to', () => {
  fc.assert(
    fc.property(anyInstant, anyMilliseconds, anyZone, (now, milliseconds, timeZone) => {
      const options = { now, timeZone, maxUnits: 3 }
      expect(core.relative({ milliseconds }, options)).toBe(core.relative(now + milliseconds, options))
    }),
  )
})

it.each([{}, { days: undefined }, { year: 2026, month: 6, day: 18 }, { years: 1e9 }, '5000', 'P', NaN, null])(
  'reports %j as a bad date',
  (value) => expect(errorOf(() => core.relative(value)).code).toBe('invalid-date'),
)

it('does not call an option invalid when only the full plugin is missing', () => {
  expect(() => strictCore([mini]).relative(0, { maxUnits: 2 })).toThrow(
    'Cannot use maxUnits 2: add the full timewords/relative.',
  )
})

it('leaves durations and units to the full plugin', () => {
  for (const args of [[{ days: 3 }], ['P3D'], [0, { units: ['days'] }]])
    expect(() => strictCore([mini]).relative(...args)).toThrow('the full timewords/relative')
})

it.each([
  ['2026-06-06T12:00Z', { units: ['months', 'days'] }, '12 days ago'],
  ['2026-06-18T07:00Z', { units: ['days', 'minutes'] }, '300 minutes ago'],
  ['2025-05-18T12:00Z', { units: ['years', 'days'], maxUnits: 2 }, '1 year and 31 days ago'],
  ['2026-06-18T07:00Z', { units: ['days'] }, 'today'],
])('formats %s with %j', (value, options, text) => {
  expect(core.relative(value, options)).toBe(text)
})

it('uses only the listed units', () => {
  const anyUnits = fc.subarray(UNITS.slice(0, 7), { minLength: 1 })
  const anyOptions = fc.record({
    now: anyInstant,
    timeZone: anyZone,
    units: anyUnits,
    maxUnits: fc.integer({ min: 1, max: 3 }),
    roundingMode: anyRoundingMode,
  })
  fc.assert(
    fc.property(anyMilliseconds, anyOptions, (offset, options) => {
      const parts = core.relativeToParts(options.now + offset, { ...options, numeric: 'always' })
      expect(options.units).toEqual(expect.arrayContaining(parts.flatMap(({ unit }) => unit ?? [])))
    }),
  )
})
