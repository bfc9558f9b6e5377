import { create, toJson } from '@bufbuild/protobuf'
import { DurationSchema, TimestampSchema, timestampFromMs } from '@bufbuild/protobuf/wkt'
import { UTCDate, UTCDateMini } from '@date-fns/utc'
import {
  CalendarDate,
  HebrewCalendar,
  JapaneseCalendar,
  parseDateTime,
  parseZonedDateTime,
  toCalendar,
} from '@internationalized/date'
import { EJSON } from 'bson'
import fc from 'fast-check'
import Long from 'long'
import interval from 'postgres-interval'
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest'
import { anyInstant, errorOf } from '../../../tests/support'
import allPlugins from '.'

const core = allPlugins.with({ onError: 'throw', now: '2026-06-18T12:00Z' })
const wallTime = (value, timeZone) => core.formatDate(value, 'yyyy-MM-dd HH:mm', { timeZone })
const epochMs = (value) => Number(core.formatDate(value, 'T'))
const afterJson = (value) => JSON.parse(JSON.stringify(value))

describe.each(['America/Los_Angeles', 'Asia/Tokyo'])('on a host in %s', (host) => {
  beforeEach(() => vi.stubEnv('TZ', host))
  afterEach(() => vi.unstubAllEnvs())

  it.each([undefined, 'Pacific/Honolulu', 'Pacific/Kiritimati'])(
    'keeps a plain date and time in the zone %s',
    (timeZone) => {
      const date = new CalendarDate(2026, 6, 1)
      for (const value of [
        date,
        toCalendar(date, new HebrewCalendar()),
        toCalendar(date, new JapaneseCalendar()),
      ])
        expect(wallTime(value, timeZone)).toBe('2026-06-01 00:00')
      expect(wallTime(parseDateTime('2026-06-01T09:30:15.5'), timeZone)).toBe('2026-06-01 09:30')
    },
  )

  it('counts whole days to a CalendarDate', () => {
    const start = new CalendarDate(2026, 6, 18)
    expect(core.relative(start, { timeZone: 'Pacific/Honolulu' })).toBe('today')
    expect(core.humanize({ start, end: start.add({ months: 1 }) })).toBe('1 month')
  })

  it("uses a ZonedDateTime's own zone unless one is set", () => {
    const start = parseZonedDateTime('2026-03-28T12:00[Europe/Paris]')
    expect([wallTime(start), wallTime(start, 'UTC')]).toEqual(['2026-03-28 12:00', '2026-03-28 11:00'])
    expect(core.humanize({ start, end: start.add({ days: 1 }) })).toBe('1 day')
  })

  it.each([UTCDate, UTCDateMini])('uses UTC for UTC date %#', (Class) => {
    const date = new Class(2026, 5, 1)
    expect([wallTime(date), wallTime(date, '+02:00')]).toEqual(['2026-06-01 00:00', '2026-06-01 02:00'])
    expect(core.humanize({ start: date, end: new Class(2026, 11, 1) })).toBe('6 months')
  })

  it("uses the host's zone for a plain Date", () => {
    expect(wallTime(new Date(2026, 5, 1))).toBe('2026-06-01 00:00')
  })
})

describe('protobuf', () => {
  it('tells a Timestamp from a Duration', () => {
    const fields = { seconds: 90n, nanos: 0 }
    const [timestamp, duration] = [create(TimestampSchema, fields), create(DurationSchema, fields)]
    expect([epochMs(timestamp), core.toSeconds(duration)]).toEqual([90_000, 90])
    expect(errorOf(() => core.humanize(timestamp)).code).toBe('invalid-duration')
    expect(core.relative(duration)).toBe('in 1 minute')
    expect(errorOf(() => core.calendar(duration)).code).toBe('invalid-date')
    expect(errorOf(() => core.calendar({ $type: duration.$typeName, ...fields })).code).toBe('invalid-date')
  })

  it("refuses other moments that have a duration's fields", () => {
    class Timestamp {
      seconds = 90
      nanoseconds = 0
      toDate() {
        return new Date(90_000)
      }
    }
    for (const value of [new Timestamp(), { $typeName: 'google.type.Date', year: 2026, month: 6, day: 1 }])
      expect(errorOf(() => core.humanize(value)).code).toBe('invalid-duration')
  })

  it('reads a message of your own, and one with unknown fields', () => {
    expect(core.humanize({ $typeName: 'shop.Shift', hours: 2 })).toBe('2 hours')
    expect(core.humanize({ ...create(DurationSchema, { seconds: 2n }), $unknown: [] })).toBe('2 seconds')
  })

  it('reads the JSON of a Duration as the message', () => {
    fc.assert(
      fc.property(
        fc.nat(),
        fc.nat(999_999_999),
        fc.constantFrom(1, -1),
        fc.boolean(),
        (whole, nanos, sign, isShort) => {
          const duration = create(DurationSchema, {
            seconds: BigInt(isShort ? 0 : sign * whole),
            nanos: sign * nanos,
          })
          expect(core.humanize(toJson(DurationSchema, duration))).toBe(core.humanize(duration))
        },
      ),
    )
    expect(core.humanize('3.500s')).toBe('3 seconds and 500 milliseconds')
  })

  it('reads a Long after JSON', () => {
    fc.assert(
      fc.property(fc.integer({ min: -8e12, max: 8e12 }), fc.boolean(), (count, unsigned) => {
        const value = afterJson({ seconds: Long.fromNumber(count, unsigned && count > 0), nanos: 0 })
        expect([core.toSeconds(value), epochMs(value)]).toEqual([count, count * 1000])
      }),
    )
  })
})

it('reads a moment as a bigint, a Timestamp and both forms of Extended JSON', () => {
  fc.assert(
    fc.property(fc.oneof(anyInstant, fc.integer({ min: -4e12, max: 0 })), (instant) => {
      const documents = [true, false].map((relaxed) => EJSON.serialize(new Date(instant), { relaxed }))
      for (const value of [BigInt(instant), timestampFromMs(instant), { $date: instant }, ...documents])
        expect(epochMs(value)).toBe(instant)
    }),
  )
})

it.each([
  ['00:00:00', '0 seconds'],
  ['1 mon 2 days 03:00:00', '1 month, 2 days, and 3 hours'],
  ['-00:00:01.5', '-1 second and 500 milliseconds'],
])('reads the interval %s of node-postgres', (text, expected) => {
  expect(core.humanize(interval(text))).toBe(expected)
})
