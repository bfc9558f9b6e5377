import dayjs from 'dayjs'
import dayjsDuration from 'dayjs/plugin/duration'
import fc from 'fast-check'
import { Duration } from 'luxon'
import moment from 'moment'
import { Temporal } from 'temporal-polyfill'
import { describe, expect, it, vi } from 'vitest'
import { anyMilliseconds, errorOf, joined, MODERN_LOCALES, strictCore, WIDTHS } from '../../../tests/support'
import { humanize } from '.'

dayjs.extend(dayjsDuration)
const core = strictCore([humanize])
const DAY = 86_400_000

describe('input', () => {
  it.each([
    [9_000_000n, '2 hours and 30 minutes'],
    [' -90000 ', '-1 minute and 30 seconds'],
    [1.5, '1.5 milliseconds'],
    [-0, '0 seconds'],
    [2n ** 53n + 1n, '104,249,991 days, 8 hours, 59 minutes, and 993 milliseconds'],
    [{ hour: 1, minutes: '75', seconds: undefined }, '1 hour and 75 minutes'],
    [{ seconds: 1.005 }, '1.01 seconds'],
    [{ hours: 0.1 + 0.2 }, '0.3 hours'],
    [{ hours: 1, minutes: 59, seconds: 59.999 }, '2 hours'],
    [{ weeks: 1, days: 6.999 }, '2 weeks'],
    [{ years: 1, months: 11.999 }, '2 years'],
    [{ minutes: -0.001 }, '-60 milliseconds'],
    [{ nanoseconds: -0.001 }, '0 seconds'],
    [{ hours: -1, minutes: 90 }, '30 minutes'],
    [{ nanoseconds: 1.5 }, '1.5 nanoseconds'],
    ['p1w2dt0,5h', '1 week, 2 days, and 0.5 hours'],
    ['PT-1H-30M', '-1 hour and 30 minutes'],
    [Temporal.Duration.from({ weeks: 1, nanoseconds: 5 }), '1 week and 5 nanoseconds'],
    [Duration.fromObject({ quarters: 1, days: 2 }), '3 months and 2 days'],
    [moment.duration(45, 'days'), '45 days'],
    [moment.duration({ months: 14, minutes: 90 }), '1 year, 2 months, 1 hour, and 30 minutes'],
    [dayjs.duration(45, 'days'), '45 days'],
    [dayjs.duration(2, 'months'), '60 days and 20 hours'],
    [dayjs.duration({ weeks: 2, hours: 3 }), '2 weeks and 3 hours'],
    [dayjs.duration('P1Y2DT3M'), '1 year, 2 days, and 3 minutes'],
    [
      { start: '2025-01-01 00:00:00.000001', end: '2025-01-01 00:00:01' },
      '999 milliseconds and 999 microseconds',
    ],
  ])('%s', (duration, expected) => {
    expect(core.humanize(duration)).toBe(expected)
  })

  const circular = { hours: 1 }
  circular.self = circular
  it.each([
    [undefined],
    [NaN],
    [Infinity],
    [''],
    ['0x10'],
    ['P'],
    ['P1DT'],
    [true],
    [[]],
    [[1]],
    [new Date()],
    [Symbol('x')],
    [() => 1],
    [circular],
    [{ hours: 1, minuts: 5 }],
    [{ hours: NaN }],
    [{ hours: '' }],
    [{ hours: true }],
    [{ start: 0 }],
    [{ years: 2 ** 32 }],
    [{ seconds: 2 ** 53 }],
    [1e19],
    [10n ** 400n],
    [Duration.invalid('test')],
    [moment.duration(NaN)],
    [dayjs()],
    [moment()],
    [Temporal.PlainTime.from('10:00')],
  ])('bad value %# is reported, and prints as zero', (duration) => {
    const onError = vi.fn()
    expect(core.with({ onError }).humanize(duration, { locale: 'es' })).toBe('0 segundos')
    expect(onError).toHaveBeenCalledExactlyOnceWith(expect.objectContaining({ code: 'invalid-duration' }))
  })

  it('names the bad value', () => {
    expect(errorOf(() => core.humanize({ hours: NaN, days: 1n })).message).toContain(
      '{"hours":"NaN","days":"1"}',
    )
    expect(errorOf(() => core.humanize(new Date(NaN))).message).toContain('Invalid Date')
  })

  it('works as a callback of map', () => {
    expect([1000, 2000].map(core.humanize)).toEqual(['1 second', '2 seconds'])
  })
})

describe('options', () => {
  it.each([
    [{ months: 1, days: 45 }, { balance: true }, '1 month and 45 days'],
    [{ months: 1, days: 45 }, { largestUnit: 'months' }, '2 months and 15 days'],
    [{ months: 1, days: 400 }, { maxUnits: 1 }, '1 year'],
    [{ years: 1.5 }, { balance: true }, '1 year and 6 months'],
    [{ years: 1 }, { units: ['months', 'days'] }, '12 months'],
    [{ months: 12 }, { largestUnit: 'days' }, '365 days'],
    [{ months: 6 }, { largestUnit: 'hours', unitLengths: 'average' }, '4,383 hours'],
    [{ weeks: 1, days: 10 }, { balance: true }, '2 weeks and 3 days'],
    [{ microseconds: 1500 }, { balance: true }, '1 millisecond and 500 microseconds'],
    [{ days: 1 / 3 }, { smallestUnit: 'nanoseconds', roundingMode: 'trunc' }, '8 hours'],
    [1000 * DAY + 0.00002, { smallestUnit: 'seconds', roundingMode: 'ceil' }, '1,000 days'],
    [364 * DAY, { largestUnit: 'years' }, '364 days'],
    [364 * DAY, { units: ['years', 'months', 'hours'] }, '8,736 hours'],
    [364 * DAY, { largestUnit: 'years', maxUnits: 1 }, '1 year'],
    [364 * DAY, { largestUnit: 'years', maxUnits: 1, roundingMode: 'trunc' }, '11 months'],
    [29 * DAY, { units: ['months', 'weeks'], roundingMode: 'ceil' }, '1 month'],
    [45 * DAY, { smallestUnit: 'months' }, '2 months'],
    [200 * DAY + 1, { largestUnit: 'nanoseconds' }, '17,280,000,001,000,000 nanoseconds'],
    [-90_000, { smallestUnit: 'minutes', roundingMode: 'floor' }, '-2 minutes'],
    [-90_000, { smallestUnit: 'minutes', roundingMode: 'ceil' }, '-1 minute'],
    [3_599_999, { smallestUnit: 'minutes', fractionDigits: 2 }, '1 hour'],
    [DAY - 1, { maxUnits: 2, zeros: 'keep' }, '1 day and 0 hours'],
    [{ hours: 1, seconds: 20 }, { zeros: 'inner' }, '1 hour, 0 minutes, and 20 seconds'],
    [{ months: 1, days: 2, hours: 0 }, { zeros: 'keep' }, '1 month, 2 days, and 0 hours'],
    [0, { units: ['hours', 'days'] }, '0 hours'],
    [0, { largestUnit: 'milliseconds' }, '0 milliseconds'],
    [{ minutes: 90 }, { approximate: true }, '1 hour and 30 minutes'],
    [{ minutes: 53 }, { approximate: true }, '53 minutes'],
    [
      { hours: 47 },
      { units: ['weeks', 'days', 'hours'], unitLengths: { hoursPerDay: 7.5, daysPerWeek: 5 } },
      '1 week, 1 day, and 2 hours',
    ],
    [{ hours: 1 }, { labels: { hour: '$& {0} <b>' } }, '$& 1 <b>'],
    [
      { hours: 22 },
      { locale: 'ru', labels: { hours: { few: '{0} часика', other: '{0} часиков' } } },
      '22 часика',
    ],
    [{ days: 1, hours: 2 }, { locale: 'es', labels: { hours: 'hiladas {0}' } }, '1 día e hiladas 2'],
  ])('%j with %j', (duration, options, expected) => {
    expect(core.humanize(duration, options)).toBe(expected)
  })

  it.each([
    'es',
    { listStyle: 'wide' },
    { largestUnit: 'eons' },
    { largestUnit: 'minutes', smallestUnit: 'hours' },
    { units: [] },
    { units: 'hours' },
    { units: [undefined] },
    { maxUnits: 1.5 },
    { maxUnits: '2' },
    { fractionDigits: 10 },
    { roundingMode: 'up' },
    { zeros: true },
    { balance: 'yes' },
    { unitLengths: 'exact' },
    { unitLengths: { hoursPerDay: 0 } },
    { unitLengths: { day: 8 } },
    { labels: { hours: { one: 'x' } } },
    { labels: { eons: 'x' } },
    { labels: null },
  ])('%j always throws', (options) => {
    expect(errorOf(() => core.with({ onError: () => {} }).humanize(null, options)).code).toBe(
      'invalid-option',
    )
  })
})

describe('parts', () => {
  it('are typed in the manner of Intl', () => {
    const intl = new Intl.NumberFormat('en', { style: 'unit', unit: 'hour', unitDisplay: 'long' })
    const expected = intl.formatToParts(-1234.5).map((part) => ({ ...part, unit: 'hour' }))
    expect(core.humanizeToParts({ hours: -1234.5 })).toEqual(expected)
    expect(core.humanizeToParts(61_000)[3]).toEqual({ type: 'literal', value: ' and ' })
  })

  it('join to exactly the string', () => {
    const width = fc.constantFrom(...WIDTHS)
    const options = fc.record({
      locale: fc.constantFrom(...MODERN_LOCALES),
      unitDisplay: width,
      listStyle: width,
    })
    fc.assert(
      fc.property(anyMilliseconds, options, (duration, options) => {
        expect(joined(core.humanizeToParts(duration, options))).toBe(core.humanize(duration, options))
      }),
    )
  })
})

describe('the cache', () => {
  const size = () => core.getDurationHumanizerCacheStats().durationFormat.size

  it('holds a formatter for each locale and style, up to 200', () => {
    core.clearDurationHumanizerCache()
    expect(core.getDurationHumanizerCacheStats()).toEqual({ durationFormat: { size: 0, maxSize: 200 } })
    for (const duration of [1, 2]) core.humanize(duration)
    core.humanize(1, { unitDisplay: 'short' })
    expect(size()).toBe(2)
    for (let index = 0; index < 250; index++) core.humanize(1, { locale: `en-x-${index}` })
    expect(size()).toBe(200)
  })

  it('is not fooled by options that change in place', () => {
    const options = { locale: ['de'], labels: { hours: { other: '{0} a' } } }
    expect(core.humanize(3_660_000, options)).toBe('1 a und 1 Minute')
    options.locale[0] = 'it'
    options.labels.hours.other = '{0} b'
    expect(core.humanize(3_660_000, options)).toBe('1 b e 1 minuto')
    expect(core.humanize(7_200_000, { locale: ['de'], labels: { hours: { other: '{0} a' } } })).toBe('2 a')
  })
})

it.each([
  ['units outside the bounds', 1, { units: ['days'], largestUnit: 'hours' }],
  ['a bad zone beside two dates', { start: 0, end: 1 }, { timeZone: 'Mars/Base' }],
])('throws for %s, whatever onError is', (_, duration, options) => {
  expect(errorOf(() => core.with({ onError: () => {} }).humanize(duration, options)).code).toBe(
    'invalid-option',
  )
})

it('skips a label that is undefined', () => {
  expect(core.humanize(3_660_000, { labels: { hours: undefined, minutes: '{0}′' } })).toBe('1 hour and 1′')
})

it('has parts for the zeros that are kept between given fields', () => {
  expect(joined(core.humanizeToParts({ hours: 1, seconds: 2 }, { zeros: 'inner' }))).toBe(
    '1 hour, 0 minutes, and 2 seconds',
  )
})
