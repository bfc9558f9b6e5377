import { TZDate } from '@date-fns/tz'
import dayjs from 'dayjs'
import dayjsDuration from 'dayjs/plugin/duration'
import fc from 'fast-check'
import { Temporal } from 'temporal-polyfill'
import { describe, expect, it, vi } from 'vitest'
import { anyInstant, anyMilliseconds, anyZone, errorOf, strictCore } from '../../../tests/support'
import { millisecondsIn } from '../../time/src/arithmetic/total'
import { WHOLE } from '../../time/src/arithmetic/unit-lengths'
import { readDuration } from '../../time/src/read/duration'
import { humanize } from '.'

dayjs.extend(dayjsDuration)
const core = strictCore([humanize], { timeZone: undefined })
const total = (value) => millisecondsIn(readDuration(value, 'UTC'), WHOLE)
const codeOf = (value) => errorOf(() => readDuration(value, 'UTC')).code

describe('Day.js', () => {
  it('keeps the length of a total', () => {
    const month = 730 * 3_600_000
    const wholeMonths = fc.integer({ min: -99, max: 99 }).map((months) => months * month)
    fc.assert(
      fc.property(fc.oneof(anyMilliseconds, wholeMonths), (milliseconds) => {
        expect(total(dayjs.duration(milliseconds))).toBe(milliseconds)
      }),
    )
  })

  const allFields = { years: 0, months: 1, days: 0, hours: 0, minutes: 75, seconds: 0, milliseconds: 0 }
  it.each([
    [dayjs.duration(730, 'hours'), '30 days and 10 hours'],
    [dayjs.duration({ months: 1 }), '1 month'],
    [dayjs.duration({ h: 1, minute: 75 }), '1 hour and 75 minutes'],
    [dayjs.duration('P1M'), '1 month'],
    [dayjs.duration(allFields), '1 month and 75 minutes'],
    [dayjs.duration({ milliseconds: 0, ...allFields, minutes: 5 }), '1 month and 5 minutes'],
    [dayjs.duration({ hours: 700 }).add(30, 'hours'), '30 days and 10 hours'],
    [dayjs.duration(), '0 seconds'],
  ])('reads duration %#', (duration, expected) => {
    expect(core.humanize(duration)).toBe(expected)
  })

  it.each([[NaN], [Infinity], ['soon'], [5, 'eons'], [{ hours: NaN }], [{ hours: 1, minuts: 5 }]])(
    'refuses the duration of %j',
    (...input) => {
      expect(codeOf(dayjs.duration(...input))).toBe('invalid-duration')
    },
  )
})

describe('an instance of a class', () => {
  class Data {
    constructor(fields) {
      Object.assign(this, fields)
    }
  }

  it('is read as the plain object is', () => {
    const key = fc.constantFrom(
      'hours',
      'hour',
      'minute',
      'seconds',
      'quarter',
      'nanos',
      'minuts',
      'mseconds',
    )
    const outcome = (value) => core.with({ onError: () => {} }).humanize(value, { zeros: 'keep' })
    fc.assert(
      fc.property(fc.dictionary(key, fc.nat(3), { minKeys: 1 }), (fields) => {
        expect(outcome(new Data(fields))).toBe(outcome(fields))
      }),
    )
    expect(core.humanize(new Data({ hours: 1, minute: 30 }))).toBe('1 hour and 30 minutes')
    expect(codeOf(new Data({ hours: 1, minuts: 30 }))).toBe('invalid-duration')
  })

  it('may keep its fields behind getters', () => {
    class Shift {
      _hours = 1
      get hours() {
        return this._hours
      }
      get minute() {
        return 30
      }
    }
    expect(core.humanize(new Shift())).toBe('1 hour and 30 minutes')
  })

  it.each([new Map(), Temporal.PlainDate.from('2026-06-18'), Temporal.PlainYearMonth.from('2026-06')])(
    'is refused if it is %s',
    (value) => {
      expect(codeOf(value)).toBe('invalid-duration')
    },
  )
})

describe('protobuf', () => {
  it('is balanced as milliseconds are', () => {
    fc.assert(
      fc.property(anyMilliseconds, (microseconds) => {
        const duration = {
          seconds: String(Math.trunc(microseconds / 1e6)),
          nanos: (microseconds % 1e6) * 1000,
        }
        expect(core.humanize(duration)).toBe(core.humanize(microseconds / 1000))
      }),
    )
  })

  it.each([
    [{ nanos: 1 }, 0.000001],
    [{ seconds: 1, nanos: 999_999_999 }, 1999.999999],
    [{ seconds: { toNumber: () => 90 }, nanos: null }, 90_000],
    [{ $typeName: 'google.protobuf.Duration', seconds: -1n, nanos: -5e8 }, -1500],
  ])('totals duration %#', (duration, expected) => {
    expect(total(duration)).toBe(expected)
  })
})

// The totals are those of Java's Duration.parse.
it.each([
  ['-PT-6H+3M', 21_420_000],
  ['PT-6H3M', -21_420_000],
  ['P+2DT-0.5S', 172_799_500],
  ['-PT-0.5S', 500],
])('reads the signs of %s', (text, expected) => {
  expect(total(text)).toBe(expected)
})

describe('{ start, end }', () => {
  const zoned = (epochMs, zone) => Temporal.Instant.fromEpochMilliseconds(epochMs).toZonedDateTimeISO(zone)

  it('is measured in the zone that its moments carry', () => {
    fc.assert(
      fc.property(anyInstant, anyInstant, anyZone, (from, to, zone) => {
        const expected = core.humanize(zoned(from, zone).until(zoned(to, zone), { largestUnit: 'year' }))
        expect(core.humanize({ start: zoned(from, zone), end: zoned(to, zone) })).toBe(expected)
        expect(core.humanize({ start: from, end: new TZDate(to, zone) })).toBe(expected)
      }),
    )
  })

  it('is measured in timeZone where that is set', () => {
    const start = Temporal.ZonedDateTime.from('2026-03-07T12:00[America/New_York]')
    const interval = { start, end: start.add({ days: 1 }) }
    expect(core.humanize(interval)).toBe('1 day')
    expect(core.humanize(interval, { timeZone: 'UTC' })).toBe('23 hours')
  })

  it('takes a TZDate of an unknown zone for a bad value', () => {
    expect(errorOf(() => core.humanize({ start: new TZDate(0, 'Mars/Base'), end: 0 })).code).toBe(
      'invalid-date',
    )
  })
})

it('refuses overlong text before any pattern runs on it', () => {
  const text = '1'.repeat(9e6)
  const values = [
    text,
    { hours: text },
    { seconds: text, nanos: text },
    { _milliseconds: text },
    { start: text, end: 0 },
    { start: { epochSeconds: text }, end: 0 },
    { start: { _seconds: 0, _nanoseconds: text }, end: 0 },
  ]
  const exec = vi.spyOn(RegExp.prototype, 'exec')
  const errors = values.map((value) => errorOf(() => readDuration(value, 'UTC')))
  const longest = Math.max(0, ...exec.mock.calls.map(([input]) => input.length))
  exec.mockRestore()
  expect(longest).toBeLessThan(1000)
  for (const { code } of errors) expect(code).toMatch(/^invalid-(duration|date)$/)
})
