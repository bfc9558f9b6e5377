import fc from 'fast-check'
import { Temporal } from 'temporal-polyfill'
import { expect, it } from 'vitest'
import { anyRoundingMode, outcomesOf, strictCore } from '../../../tests/support'
import { humanize } from '.'
import { humanize as mini } from './mini'

const core = strictCore([humanize])

it.each([
  ['PT0.002S', {}, '2 milliseconds'],
  ['-PT0.002S', {}, '-2 milliseconds'],
  ['PT0.0025S', {}, '2.5 milliseconds'],
  ['PT0.000002S', {}, '2 microseconds'],
  [{ years: 0.001 }, {}, '8 hours, 45 minutes, and 36 seconds'],
  ['PT0.000000002S', { balance: true }, '2 nanoseconds'],
  [{ hours: 0.001 }, {}, '3 seconds and 600 milliseconds'],
  [{ hours: 0.2 }, { fractionDigits: 0 }, '12 minutes'],
  [{ seconds: 0.009 }, { roundingMode: 'trunc' }, '9 milliseconds'],
  [{ seconds: 0, nanos: 1 }, {}, '1 nanosecond'],
  [0.0012, {}, '1 microsecond and 200 nanoseconds'],
])('writes %j with %j in smaller units', (duration, options, expected) => {
  expect(core.humanize(duration, options)).toBe(expected)
})

it.each([
  ['PT1.5S', {}, '1.5 seconds'],
  ['PT0.01S', {}, '0.01 seconds'],
  ['PT0S', {}, '0 seconds'],
  [{ hours: 1, minutes: -60 }, {}, '0 seconds'],
  [0.1 + 0.2 - 0.3, {}, '0 seconds'],
  ['PT0.002S', { smallestUnit: 'seconds' }, '0 seconds'],
  ['PT0.002S', { units: ['minutes'] }, '0 minutes'],
  [0.4, { maxUnits: 1 }, '0 seconds'],
])('keeps the units of %j with %j', (duration, options, expected) => {
  expect(core.humanize(duration, options)).toBe(expected)
})

it('never writes zero for an ISO 8601 duration that is not zero', () => {
  fc.assert(
    fc.property(
      fc.integer({ min: 1, max: 1e7 }),
      fc.constantFrom('nanoseconds', 'microseconds'),
      (count, unit) => {
        expect(core.humanize(String(Temporal.Duration.from({ [unit]: count })))).not.toBe('0 seconds')
      },
    ),
  )
})

it('is written alike by the mini plugin', () => {
  const [ofMini, ofFull] = outcomesOf([mini, humanize], 'humanize', {})
  const anySmall = fc.integer({ min: -120_000, max: 120_000 }).map((count) => count / 1e7)
  const anyOptions = fc.record(
    { roundingMode: anyRoundingMode, largestUnit: fc.constant('hours'), locale: fc.constant('pl') },
    { requiredKeys: [] },
  )
  fc.assert(
    fc.property(anySmall, anyOptions, (value, options) => {
      expect(ofMini(value, options)).toEqual(ofFull(value, options))
    }),
    { numRuns: 2000 },
  )
})
