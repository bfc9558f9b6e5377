import fc from 'fast-check'
import { Temporal } from 'temporal-polyfill'
import { expect, it } from 'vitest'
import {
  anyInstant,
  anyMilliseconds,
  anyRoundingMode,
  anyZone,
  strictCore,
  UNITS,
} from '../../../tests/support'
import { humanize } from '.'

const core = strictCore([humanize])

/** Temporal's result, printed as given, is the oracle for ours. */
const expectSame = (duration, options, temporal) =>
  expect(core.humanize(duration, options).replace(/^0 .*/, '0')).toBe(
    core.humanize(temporal).replace(/^0 .*/, '0'),
  )

const unitRange = (units) =>
  fc
    .tuple(fc.nat(units.length - 1), fc.nat(units.length - 1))
    .map((pair) => ({ largestUnit: units[Math.min(...pair)], smallestUnit: units[Math.max(...pair)] }))

const zoned = (epochMs, zone) => Temporal.Instant.fromEpochMilliseconds(epochMs).toZonedDateTimeISO(zone)

it('rounds milliseconds as Temporal does', () => {
  fc.assert(
    fc.property(
      anyMilliseconds,
      unitRange(UNITS.slice(3, 8)),
      anyRoundingMode,
      (milliseconds, range, roundingMode) => {
        const options = { ...range, roundingMode }
        expectSame(milliseconds, options, Temporal.Duration.from({ milliseconds }).round(options))
      },
    ),
  )
})

it('gives the same on the quick path for numbers as on the exact one', () => {
  const options = fc.record(
    {
      units: fc.subarray(UNITS.slice(2, 8), { minLength: 1 }),
      maxUnits: fc.integer({ min: 1, max: 4 }),
      roundingMode: anyRoundingMode,
      fractionDigits: fc.nat(7),
      zeros: fc.constantFrom('omit', 'inner', 'keep'),
    },
    { requiredKeys: [] },
  )
  fc.assert(
    fc.property(anyMilliseconds, fc.constantFrom(1, 1, 3, 1000), options, (whole, divisor, options) => {
      const milliseconds = whole / divisor
      expect(core.humanize(milliseconds, options)).toBe(core.humanize(String(milliseconds), options))
    }),
  )
})

it("measures { start, end } as Temporal's until does", () => {
  fc.assert(
    fc.property(anyInstant, anyInstant, anyZone, (start, end, timeZone) => {
      const expected = zoned(start, timeZone).until(zoned(end, timeZone), { largestUnit: 'year' })
      expectSame({ start, end }, { timeZone }, expected)
    }),
    { numRuns: fc.readConfigureGlobal().numRuns * 4 },
  )
})

it('rounds { start, end } on the calendar as Temporal does', () => {
  // Temporal does not carry weeks: it says "11 months and 5 weeks" where we say "1 year".
  const range = unitRange(UNITS.slice(0, 8)).filter(
    (units) => units.smallestUnit !== 'week' || units.largestUnit === 'week',
  )
  fc.assert(
    fc.property(
      anyInstant,
      anyInstant,
      anyZone,
      range,
      anyRoundingMode,
      (start, end, timeZone, range, roundingMode) => {
        // Where a day has half an hour over, Temporal rounds a second time.
        fc.pre(timeZone !== 'Australia/Lord_Howe' || range.smallestUnit !== 'hour')
        const options = { ...range, roundingMode }
        expectSame(
          { start, end },
          { ...options, timeZone },
          zoned(start, timeZone).until(zoned(end, timeZone), options),
        )
      },
    ),
    { numRuns: fc.readConfigureGlobal().numRuns * 4 },
  )
})

it('does not carry into a month that was cut short before the rounding', () => {
  const interval = { start: '2023-01-29T00:00', end: '2023-02-28T00:30' }
  expect(core.humanize(interval, { smallestUnit: 'hours' })).toBe('30 days and 1 hour')
})

it('counts whole days between dates, even where a day starts at one in the morning', () => {
  const dates = { start: '2017-10-15', end: '2017-10-16' }
  expect(core.humanize(dates, { timeZone: 'America/Sao_Paulo' })).toBe('1 day')
  expect(core.humanize(dates, { timeZone: 'America/Sao_Paulo', largestUnit: 'hours' })).toBe('23 hours')
})

it('stays within 10% when approximate', () => {
  const lengths = { day: 86_400_000, hour: 3_600_000, minute: 60_000, second: 1000, millisecond: 1 }
  fc.assert(
    fc.property(anyMilliseconds, (milliseconds) => {
      const said = core.humanize(Math.abs(milliseconds), { approximate: true }).replace(/,(?=\d)/g, '')
      const total = [...said.matchAll(/(\d+) (\w+?)s?\b/g)].reduce(
        (sum, [, count, unit]) => sum + count * lengths[unit],
        0,
      )
      expect(Math.abs(total - Math.abs(milliseconds))).toBeLessThanOrEqual(Math.abs(milliseconds) / 10)
    }),
  )
})

it.each(['trunc', 'halfExpand', 'ceil'])(
  'rounds a month that is cut short as Temporal does, by %s',
  (roundingMode) => {
    const [start, end] = [Date.UTC(2023, 0, 31, 12), Date.UTC(2023, 1, 28, 18)]
    const { months } = zoned(start, 'UTC').until(zoned(end, 'UTC'), {
      largestUnit: 'month',
      smallestUnit: 'month',
      roundingMode,
    })
    expect(parseInt(core.humanize({ start, end }, { smallestUnit: 'months', roundingMode }), 10)).toBe(months)
  },
)

it.each([
  [{ daysPerYear: 360 }, '390 days'],
  [{ daysPerMonth: 28 }, '364 days'],
])('derives the other of month and year from %j', (unitLengths, expected) => {
  expect(core.humanize('P1Y1M', { largestUnit: 'days', unitLengths })).toBe(expected)
})
