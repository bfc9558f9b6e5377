import dayjs from 'dayjs'
import fc from 'fast-check'
import { DateTime, Duration } from 'luxon'
import moment from 'moment'
import { Temporal } from 'temporal-polyfill'
import { expect, it } from 'vitest'
import { anyInstant, anyZone, errorOf } from '../../../../tests/support'
import { zoneOf } from '../calendar/zone'
import { readMoment } from './moment'

const read = (value) => readMoment(value, zoneOf('Europe/Berlin'))

it.each([
  ['2025-04-08T07:13:27Z', '2025-04-08T07:13:27Z'],
  ['2025-04-08 07:13:27', '2025-04-08T05:13:27Z'],
  ['2025-04-08 07:13:27.123456+00', '2025-04-08T07:13:27.123Z'],
  ['2025-04-08 07:13:27.1234567 -05:00', '2025-04-08T12:13:27.123Z'],
  ['2025-04-08 07:13:27 UTC', '2025-04-08T07:13:27Z'],
  ['2025-04-08 07:13:27.5 +0200 CEST', '2025-04-08T05:13:27.500Z'],
  [' 2025-04-08t07:13z\n', '2025-04-08T07:13:00Z'],
  ['20250408T071327Z', '2025-04-08T07:13:27Z'],
  ['2025-04-08T07:13:27[Asia/Tokyo]', '2025-04-07T22:13:27Z'],
  ['2025-04-08T07:13:27+09:00[Asia/Tokyo][u-ca=japanese]', '2025-04-07T22:13:27Z'],
  ['2025-04-08T24:00:00Z', '2025-04-09T00:00:00Z'],
  ['2016-12-31T23:59:60Z', '2016-12-31T23:59:59Z'],
  ['0099-01-01T00:00Z', '0099-01-01T00:00:00Z'],
  ['2025-03-30T02:30', '2025-03-30T01:30:00Z'],
  ['2025-04-08', '2025-04-07T22:00:00Z'],
  ['Tue, 08 Apr 2025 07:13:27 GMT', '2025-04-08T07:13:27Z'],
  ['8 apr 2025 07:13 -0130', '2025-04-08T08:43:00Z'],
  ['Tue, 8 Apr 2025 07:13:27 PDT', '2025-04-08T14:13:27Z'],
  ['Tue, 8 Apr 2025 07:13:27 +0200 (CEST)', '2025-04-08T05:13:27Z'],
])('reads %j', (text, expected) => {
  expect(read(text).epochMs).toBe(Date.parse(expected))
})

it('reads the objects of Temporal, Luxon, Moment and Day.js, and what they print', () => {
  fc.assert(
    fc.property(anyInstant, anyZone, (epochMs, zone) => {
      const instant = Temporal.Instant.fromEpochMilliseconds(epochMs)
      const zoned = instant.toZonedDateTimeISO(zone)
      const luxon = DateTime.fromMillis(epochMs, { zone })
      const forms = [
        new Date(epochMs),
        instant,
        zoned,
        String(zoned),
        luxon,
        luxon.toSQL(),
        moment(epochMs),
        dayjs(epochMs),
      ]
      for (const form of forms) expect(read(form).epochMs).toBe(epochMs)
      expect(read(luxon.toRFC2822()).epochMs).toBe(epochMs - (epochMs % 1000))
    }),
  )
})

it('asks an object for its Date, not its value', () => {
  expect(read({ toDate: () => new Date(5), valueOf: () => '062135596800.005' }).epochMs).toBe(5)
})

it('takes plain dates as days, plain times as wall time, and keeps nanoseconds', () => {
  expect(read(Temporal.PlainDate.from('1970-01-11')).day).toBe(10)
  expect(read(Temporal.PlainDateTime.from('1970-01-01T01:00:00.000000007'))).toEqual({ epochMs: 0, nanos: 7 })
  expect(read(Temporal.Instant.fromEpochNanoseconds(-1n))).toEqual({ epochMs: -1, nanos: 999_999 })
})

it.each([
  '2025-02-30',
  '2025-13-01',
  '2025-04-08T25:00',
  '2025-04-08T24:01',
  '2025-04-08T07:60',
  '2025-04-08 07:13 CST',
  '2025-04-08 07:13 PM',
  '2025-04-08T07:13+25:00',
  '2025-04-08T07:13[Mars/Base]',
  '2025-0408',
  '03/04/2025',
  '1700000000000',
  'Mon, 08 Apr 2025 07:13:27 GMT',
  '30 Feb 2025 07:13 GMT',
  '8 anf 2025 07:13 GMT',
  '8 Apr 2025 07:13 CET',
  '',
  null,
  NaN,
  9e15,
  true,
  {},
  new Date(NaN),
  moment.invalid(),
  DateTime.invalid('test'),
  Duration.fromMillis(5),
  Temporal.PlainYearMonth.from('2025-04'),
])('refuses %s', (value) => {
  expect(errorOf(() => read(value)).code).toBe('invalid-date')
})
