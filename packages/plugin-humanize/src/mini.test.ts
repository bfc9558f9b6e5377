import fc from 'fast-check'
import { Temporal } from 'temporal-polyfill'
import { describe, expect, it, vi } from 'vitest'
import {
  anyMilliseconds,
  anyRoundingMode,
  errorOf,
  outcomesOf,
  strictCore,
  TABLE_TAGS,
  tableOf,
  UNITS,
  WIDTHS,
  withIntl,
} from '../../../tests/support'
import { humanize as full } from '.'
import { humanize as mini } from './mini'

const TIME_UNITS = UNITS.slice(3, 8)
const anyWidth = fc.constantFrom(...WIDTHS)
const anyStyle = fc.record(
  { formatStyle: anyWidth, unitDisplay: anyWidth, listStyle: anyWidth },
  { requiredKeys: [] },
)
const anyArithmetic = fc
  .record(
    {
      largestUnit: fc.constantFrom(...TIME_UNITS),
      smallestUnit: fc.constantFrom(...TIME_UNITS),
      maxUnits: fc.integer({ min: 1, max: 6 }),
      roundingMode: anyRoundingMode,
    },
    { requiredKeys: [] },
  )
  .filter(
    ({ largestUnit = 'day', smallestUnit = 'millisecond' }) =>
      UNITS.indexOf(largestUnit) <= UNITS.indexOf(smallestUnit),
  )
const anyNumber = fc.oneof(
  anyMilliseconds,
  anyMilliseconds.map((size) => size / 977),
  fc.maxSafeInteger(),
  fc.double({ min: -1e15, max: 1e15, noNaN: true }),
)
const anyCount = fc.oneof(
  fc.nat(30),
  fc.nat(2e6),
  fc.nat(5000).map((hundredths) => hundredths / 100),
)
const anyFields = fc
  .tuple(
    fc.dictionary(fc.constantFrom(...UNITS), anyCount, { noNullPrototype: true }),
    fc.constantFrom(1, -1),
  )
  .map(([fields, sign]) =>
    Object.fromEntries(Object.entries(fields).map(([unit, count]) => [`${unit}s`, sign * count])),
  )
const anyCall = fc.oneof(
  fc.tuple(anyNumber, anyStyle, anyArithmetic),
  fc.tuple(anyFields, anyStyle, fc.constant({})),
)

const outcomes = (settings, table) => outcomesOf([mini, full], 'humanize', settings, table)

function expectParity([ofMini, ofFull], numRuns) {
  fc.assert(
    fc.property(anyCall, ([value, style, arithmetic]) => {
      expect(ofMini(value, { ...style, ...arithmetic })).toEqual(ofFull(value, { ...style, ...arithmetic }))
    }),
    { numRuns },
  )
}

describe('writes what the full plugin writes', () => {
  it('in English', () => expectParity(outcomes({}), 3000))

  it('without Intl', () => withIntl(undefined, () => expectParity(outcomes({ locale: 'en-GB' }), 100)))

  it.each(TABLE_TAGS)('in %s, from its table and through Intl', (locale) => {
    expectParity(outcomes({ locale }, tableOf(locale)), 20)
    expectParity(outcomes({ locale }), 20)
  })

  it.each([
    'ES',
    'pt_BR',
    ' de',
    'pt-PT',
    'pt-ao',
    'zh-TW',
    'zh-SG',
    'iw',
    'nb',
    'sr-ME',
    'pa-PK',
    'uz-AF',
    'ckb',
    'tlh',
    '',
    'not a locale',
    'auto',
    '*',
    [['*', 'de']],
    'hi-u-nu-deva',
    [['tlh', 'it']],
    new Intl.Locale('de'),
  ])('for the locale %s, beside tables of its kin', (locale) => {
    for (const tag of ['pt', 'zh', 'he', 'no', 'sr', 'pa', 'uz'])
      expectParity(outcomes({ locale }, tableOf(tag)), 5)
  })

  it.each([{ hours: 1, minutes: NaN }, NaN, Infinity, undefined, null, '', 'soon', Symbol('1')])(
    'for the bad value %s',
    (value) => {
      expect(outcomes({}).map((say) => say(value))).toEqual(Array(2).fill(['0 seconds', 'invalid-duration']))
    },
  )
})

it.each([
  ['PT2H'],
  ['9000'],
  [5n],
  [2 ** 60],
  [{ start: 0, end: 1 }],
  [{ seconds: 90, nanos: 0 }],
  [{ hours: 1, minutes: -30 }],
  [{ hours: 1 / 3 }],
  [{ hours: [2] }],
  [{ seconds: 5n }],
  [{ hour: 1, hours: 2 }],
  [Temporal.Duration.from('PT1H')],
  [{ minutes: 75 }, { maxUnits: 1 }],
  [1, { largestUnit: 'years' }],
  [1, { smallestUnit: 'nanoseconds' }],
  [1, { zeros: 'keep' }],
  [1, { case: 'dative' }],
  [1, { unitLengths: 'average' }],
  [{ hours: 0.001 }],
  [0n],
  [Object.create(null)],
  [1, { locale: 'de_DE.UTF-8' }],
  [1, { locale: ['de_DE@calendar=gregorian', 'en'] }],
  [1, { locale: 'zh_CN_#Hant' }],
  [1, { locale: 'zh-CHT' }],
  [1, { locale: 'zh-rTW' }],
  [1, { locale: 'sr-RS-Latn' }],
  [1, { locale: 'fr-CH, fr;q=0.9' }],
])('leaves call %# to the full plugin, and names it', (value, options) => {
  const lenient = strictCore([mini], { onError: () => {} })
  expect(errorOf(() => lenient.humanize(value, options))).toMatchObject({
    code: 'invalid-option',
    message: expect.stringContaining('full timewords/humanize'),
  })
})

it.each([
  [{ formatStyle: 'lng' }, 'Invalid formatStyle "lng": use one of long, short, narrow.'],
  [
    { largestUnit: 'hours', smallestUnit: 'days' },
    'Invalid smallestUnit "days": use a unit no larger than hours.',
  ],
  [{ maxUnits: '2' }, 'Invalid maxUnits "2": use a whole number from 1 to Infinity.'],
  [{ maxUnits: 0 }, 'Invalid maxUnits 0: use a whole number from 1 to Infinity.'],
])('answers %j as the full plugin does', (options, message) => {
  for (const plugin of [mini, full])
    expect(errorOf(() => strictCore([plugin]).humanize(1, options))).toMatchObject({
      code: 'invalid-option',
      message,
    })
})

it('reports a symbol as a bad locale', () => {
  const said = outcomes({}).map((say) => say(1000, { locale: Symbol('de') }))
  expect(said).toEqual(Array(2).fill(['1 second', 'invalid-locale']))
})

it('lists its options for one that no plugin has', () => {
  const { code, message } = errorOf(() => strictCore([mini]).humanize(1, { maxUnit: 1 }))
  expect(code).toBe('invalid-option')
  expect(message).toMatch(/"maxUnit": use one of locale, .*maxUnits/)
  expect(message).not.toContain('full')
})

it('leaves a core with days of its own length to the full plugin', () => {
  expect(errorOf(() => strictCore([mini], { unitLengths: { hoursPerDay: 8 } }).humanize(1)).code).toBe(
    'invalid-option',
  )
})

it('reads inherited fields, and skips empty ones', () => {
  expect(strictCore([mini]).humanize(Object.assign(Object.create({ hours: 1 }), { minutes: null }))).toBe(
    '1 hour',
  )
})

it('has no built-in language but English, and says so', async () => {
  const onError = vi.fn()
  await withIntl(undefined, () =>
    expect(strictCore([mini], { locale: 'de', onError }).humanize(7_200_000)).toBe('2 hours'),
  )
  expect(onError.mock.calls[0][0].code).toBe('invalid-locale')
})

it.each([
  ['mini', mini],
  ['full', full],
])('the %s plugin says plain English without touching Intl', async (_, plugin) => {
  const touched = vi.fn()
  vi.stubGlobal('Intl', new Proxy({}, { get: touched }))
  const text = strictCore([plugin]).humanize(9_000_000)
  vi.unstubAllGlobals()
  expect([text, touched.mock.calls]).toEqual(['2 hours and 30 minutes', []])
})

it('gives way to the full plugin', () => {
  const core = strictCore([mini])
  const view = core.with({ locale: 'de' })
  expect([view.humanize(1000), view.humanizeToParts]).toEqual(['1 Sekunde', undefined])
  core.extend(full).extend(mini)
  expect(view.humanize('PT1S')).toBe('1 Sekunde')
})
