import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import {
  anyMilliseconds,
  anyRoundingMode,
  errorOf,
  outcomesOf,
  strictCore,
  TABLE_TAGS,
  tableOf,
  UNITS,
} from '../../../tests/support'
import { clock as full } from '.'
import { clock as mini } from './mini'

const anyCount = fc.oneof(
  fc.integer({ min: -90, max: 90 }),
  fc.nat(5000).map((hundredths) => hundredths / 100),
)
const anyDuration = fc.oneof(
  anyMilliseconds,
  anyMilliseconds.map((size) => size / 977),
  fc.maxSafeInteger(),
  fc.dictionary(fc.constantFrom(...UNITS.slice(2, 8), 'hours'), anyCount, { noNullPrototype: true }),
)
const anyOptions = fc.record(
  {
    largestUnit: fc.constantFrom('days', 'hours'),
    smallestUnit: fc.constantFrom(...UNITS.slice(4, 8)),
    fractionDigits: fc.nat(6),
    roundingMode: anyRoundingMode,
    pad: fc.boolean(),
  },
  { requiredKeys: [] },
)

const outcomes = (settings, table) => outcomesOf([mini, full], 'clock', settings, table)

function expectParity([ofMini, ofFull], numRuns) {
  fc.assert(
    fc.property(anyDuration, anyOptions, (value, options) => {
      expect(ofMini(value, options)).toEqual(ofFull(value, options))
    }),
    { numRuns },
  )
}

describe('writes what the full plugin writes', () => {
  it('in English', () => expectParity(outcomes({}), 3000))

  it('in every locale, from its table and through Intl', () => {
    for (const locale of TABLE_TAGS) {
      expectParity(outcomes({ locale }, tableOf(locale)), 5)
      expectParity(outcomes({ locale }), 5)
    }
  })

  it.each(['hi-u-nu-deva', 'tlh', [['tlh', 'fa']]])('for the locale %s', (locale) =>
    expectParity(outcomes({ locale }), 20),
  )

  it.each([{ hours: NaN }, NaN, Infinity, undefined, null, '', 'soon', Symbol('one')])(
    'for the bad value %s',
    (value) => {
      expect(outcomes({}).map((format) => format(value))).toEqual(Array(2).fill(['0:00', 'invalid-duration']))
    },
  )
})

it.each([
  ['PT2H'],
  [5n],
  [2 ** 60],
  [{ months: 1 }],
  [{ hours: 1 / 3 }],
  [{ hours: '2' }],
  [{ seconds: 90, nanos: 0 }],
  [{ start: 0, end: 1 }],
  [1, { fractionDigits: 7 }],
  [1, { unitLengths: 'average' }],
])('leaves call %# to the full plugin, and names it', (value, options) => {
  expect(errorOf(() => strictCore([mini], { onError: () => {} }).clock(value, options))).toMatchObject({
    code: 'invalid-option',
    message: expect.stringContaining('full timewords/clock'),
  })
})

it('leaves a core with days of its own length to the full plugin', () => {
  expect(errorOf(() => strictCore([mini], { unitLengths: { hoursPerDay: 8 } }).clock({ days: 1 })).code).toBe(
    'invalid-option',
  )
})

it('skips empty fields', () => {
  expect(strictCore([mini]).clock({ hours: undefined, minutes: 1 })).toBe('1:00')
})

it('is replaced by the full plugin', () => {
  expect(strictCore([mini, full, mini]).clock('PT1M')).toBe('1:00')
})
