import fc from 'fast-check'
import { Temporal } from 'temporal-polyfill'
import { describe, expect, it } from 'vitest'
import {
  anyInstant,
  anyMilliseconds,
  anyZone,
  errorOf,
  outcomesOf,
  strictCore,
  TABLE_TAGS,
  tableOf,
  UNITS,
  WIDTHS,
  withIntl,
} from '../../../tests/support'
import { relative as full } from '.'
import { relative as mini } from './mini'

const iso = (epochMs) => new Date(epochMs).toISOString()
const FORMS = [
  (epochMs) => epochMs,
  (epochMs) => new Date(epochMs),
  iso,
  (epochMs) => iso(epochMs).split('T')[0],
  (epochMs) => iso(epochMs).slice(0, -8),
  (epochMs) => iso(epochMs).replace('Z', '+05:30'),
]
const anyForm = fc.constantFrom(...FORMS)
const anyOffset = fc.oneof(
  anyMilliseconds,
  fc.integer({ min: -90, max: 90 }).map((hours) => hours * 3_600_000),
  fc.constantFrom(4e13, -4e13, 5e15),
)
const anyOptions = fc.record(
  {
    timeZone: fc.oneof(anyZone, fc.constant('-03:30')),
    formatStyle: fc.constantFrom(...WIDTHS),
    unitDisplay: fc.constantFrom(...WIDTHS),
    numeric: fc.constantFrom('auto', 'always'),
    tense: fc.constantFrom('past', 'future', undefined, undefined),
    smallestUnit: fc.constantFrom(...UNITS.slice(0, 7), undefined, undefined, undefined),
    nowLabel: fc.constantFrom('just {0} now', undefined),
  },
  { requiredKeys: [] },
)

const outcomes = (settings, table) => outcomesOf([mini, full], 'relative', settings, table)

function expectParity([ofMini, ofFull], numRuns) {
  fc.assert(
    fc.property(
      anyInstant,
      anyOffset,
      anyForm,
      anyForm,
      anyOptions,
      (now, offset, form, nowForm, options) => {
        const args = [form(now + offset), { ...options, now: nowForm(now) }]
        expect(ofMini(...args)).toEqual(ofFull(...args))
      },
    ),
    { numRuns },
  )
}

describe('writes what the full plugin writes', () => {
  it("in English, and the host's zone", () => expectParity(outcomes({ timeZone: undefined }), 2000))

  it.each(TABLE_TAGS)('in %s, from its table and through Intl', (locale) => {
    expectParity(outcomes({ locale }, tableOf(locale)), 20)
    expectParity(outcomes({ locale }), 20)
  })

  it.each(['ug', 'lb', 'se', 'kl', 'ckb', 'iw', [['ug', 'de']], [['yo', 'tlh']]])('in %s', (locale) =>
    expectParity(outcomes({ locale }), 60),
  )

  it.each(['America/New_York', 'Asia/Tokyo', 'UTC'])(
    'at both ends of the range of Date, in %s',
    (timeZone) => {
      const [ofMini, ofFull] = outcomes({ now: 0, timeZone })
      for (const value of [
        '+275760-09-13',
        '+275760-09-12T12:00',
        '+275760-09-14',
        '-271821-04-20',
        '-271821-04-19',
        8.64e15,
        -8.64e15,
      ])
        expect(ofMini(value), String(value)).toEqual(ofFull(value))
      expect(ofMini('+275760-09-13T12:00')).toEqual(['', 'invalid-date'])
    },
  )

  it('without Intl', () =>
    withIntl(undefined, () => {
      const said = outcomes({ now: 0, timeZone: '+01:00' }).map((say) =>
        say(-7_200_000, { unitDisplay: 'short' }),
      )
      expect(said).toEqual([['2 hr. ago'], ['2 hr. ago']])
    }))

  it.each([
    NaN,
    undefined,
    null,
    '',
    'soon',
    new Date(NaN),
    '2025-02-30',
    '2025-02-03T25:00',
    9e15,
    Symbol('1'),
  ])('for the bad value %s', (value) => {
    expect(outcomes({}).map((say) => say(value))).toEqual(Array(2).fill(['', 'invalid-date']))
  })
})

it.each([
  ['Tue, 08 Apr 2025 07:13:27 GMT'],
  ['2025-04-08T07:13[Europe/Paris]'],
  ['1781780400000'],
  [{ epochSeconds: 1 }],
  [{ getTime: 1 }],
  [5n],
  [Object.create(null)],
  [Temporal.Instant.fromEpochMilliseconds(0)],
  [0, { now: { epochSeconds: 1 } }],
  [0, { now: 'soon' }],
  [0, { maxUnits: 2 }],
  [0, { largestUnit: 'days' }],
  [0, { absoluteAfter: 0 }],
  [0, { timeZone: 'Mars/Base' }],
])('leaves call %# to the full plugin, and names it', (value, options) => {
  const lenient = strictCore([mini], { onError: () => {} })
  expect(errorOf(() => lenient.relative(value, options))).toMatchObject({
    code: 'invalid-option',
    message: expect.stringContaining('full timewords/relative'),
  })
})

it.each([
  [{ numeric: true }, 'Invalid numeric true: use one of auto, always.'],
  [{ nowLabel: 5 }, 'Invalid nowLabel 5: use a string.'],
])('answers %j as the full plugin does', (options, message) => {
  for (const plugin of [mini, full])
    expect(errorOf(() => strictCore([plugin]).relative(0, options))).toMatchObject({
      code: 'invalid-option',
      message,
    })
})
