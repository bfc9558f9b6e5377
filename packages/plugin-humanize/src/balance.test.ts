import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { anyRoundingMode, strictCore } from '../../../tests/support'
import { millisecondsIn } from '../../time/src/arithmetic/total'
import { lengthsOf } from '../../time/src/arithmetic/unit-lengths'
import { readDuration } from '../../time/src/read/duration'
import { humanize } from '.'

const core = strictCore([humanize])
const DAY = 86_400_000
const WORKING = { daysPerMonth: 20, daysPerYear: 260 }
const daysIn = (value, lengths) => millisecondsIn(readDuration(value, 'UTC'), lengthsOf(lengths)) / DAY

describe('a fraction of a year', () => {
  it.each([
    ['whole', 365],
    ['average', 365.25],
    [WORKING, 260],
  ])('totals that share of a year of %j', (lengths, days) => {
    fc.assert(
      fc.property(fc.integer({ min: -5000, max: 5000 }), (hundredths) => {
        expect(daysIn({ years: hundredths / 100 }, lengths)).toBeCloseTo((hundredths * days) / 100, 9)
      }),
    )
  })

  it.each([
    [{ years: 0.5 }, { largestUnit: 'days' }, '182 days and 12 hours'],
    ['-P1.2Y', { units: ['years', 'days'] }, '-1 year and 73 days'],
    [{ years: 0.5 }, { smallestUnit: 'years' }, '1 year'],
    [{ years: 1.5 }, { maxUnits: 1 }, '2 years'],
    [{ years: 1.5 }, { maxUnits: 1, fractionDigits: 2 }, '1.5 years'],
    [{ years: 1.5 }, { approximate: true, fractionDigits: 2 }, '1.5 years'],
    [{ years: 1.5 }, { balance: true }, '1 year and 6 months'],
    [{ years: 0.25 }, { largestUnit: 'months' }, '3 months'],
  ])('%j with %j', (duration, options, expected) => {
    expect(core.humanize(duration, options)).toBe(expected)
  })
})

describe('days beside months', () => {
  it.each([
    [{ days: 360 }, {}, '11 months and 30 days'],
    [{ days: 360, hours: 12 }, {}, '11 months, 30 days, and 12 hours'],
    [{ days: 361 }, {}, '361 days'],
    [{ days: -729 }, {}, '-1 year and 364 days'],
    [{ days: 729 }, { zeros: 'inner' }, '1 year and 364 days'],
    [{ months: 11, days: 34 }, {}, '364 days'],
    [{ days: 360.6 }, { smallestUnit: 'days' }, '361 days'],
    [{ days: 360.5 }, { smallestUnit: 'days', fractionDigits: 1 }, '360.5 days'],
    [{ days: 364.6 }, { smallestUnit: 'days' }, '1 year'],
    [{ days: 364, hours: 5 }, { maxUnits: 2 }, '364 days and 5 hours'],
    [{ days: 729 }, { maxUnits: 2 }, '2 years'],
    [{ days: 364 }, { units: ['years', 'months', 'weeks', 'days'] }, '52 weeks'],
    [{ days: 364 }, { largestUnit: 'months' }, '12 months and 4 days'],
    [{ years: 2, days: -1 }, { largestUnit: undefined }, '1 year and 364 days'],
    [{ months: 1, days: 45 }, { largestUnit: undefined, balance: true }, '1 month and 45 days'],
    [
      { days: 60.8 },
      { unitLengths: 'average', smallestUnit: 'days', fractionDigits: 1 },
      '1 month and 30.4 days',
    ],
    [{ days: 240 }, { unitLengths: WORKING }, '11 months and 20 days'],
    [{ days: 241 }, { unitLengths: WORKING }, '241 days'],
  ])('%j with %j', (duration, options, expected) => {
    expect(core.humanize(duration, { largestUnit: 'years', ...options })).toBe(expected)
  })

  it('are never more than 30, however the duration is rounded', () => {
    const options = fc.record(
      {
        smallestUnit: fc.constantFrom('weeks', 'days', 'hours'),
        maxUnits: fc.integer({ min: 1, max: 4 }),
        roundingMode: anyRoundingMode,
        fractionDigits: fc.nat(2),
      },
      { requiredKeys: [] },
    )
    const hoursShort = fc.integer({ min: 1, max: 6 * 24 })
    fc.assert(
      fc.property(fc.integer({ min: 1, max: 3 }), hoursShort, options, (years, hours, options) => {
        const text = core.humanize({ hours: years * 365 * 24 - hours }, { largestUnit: 'years', ...options })
        const count = (unit) => Number(new RegExp(`([\\d.]+) ${unit}`).exec(text)?.[1] ?? 0)
        expect(count('month') && count('week') * 7 + count('day')).toBeLessThanOrEqual(30)
      }),
    )
  })
})
