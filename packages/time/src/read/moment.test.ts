import { TZDate } from '@date-fns/tz'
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
  ['Tue, 8 Apr 2025 07:13:27 CST', '2025-04-08T13:13:27Z'],
  ['Tue,8 Apr 2025 07:13:27 UT', '2025-04-08T07:13:27Z'],
  ['2025-04-08T07:13−02:00', '2025-04-08T09:13:00Z'],
  ['2025-04-08T07:13+05:00[Europe/Paris]', '2025-04-08T02:13:00Z'],
  ['2025-04-08T07:13+02:00[!Europe/Paris]', '2025-04-08T05:13:00Z'],
  ['2025-04-08T07:13Z[!Europe/Paris]', '2025-04-08T07:13:00Z'],
  ['2025-10-26T02:30+01:00[!Europe/Paris]', '2025-10-26T01:30:00Z'],
  ['1900-01-01T00:09+00:09[!Europe/Paris]', '1899-12-31T23:59:39Z'],
  ['1900-01-01T00:09+00:09:00[Europe/Paris]', '1900-01-01T00:00:00Z'],
  ['1900-01-01T00:09+00:09', '1900-01-01T00:00:00Z'],
  ['2025-04-08T07:13+02:00[Mars/Base]', '2025-04-08T05:13:00Z'],
  ['2025-04-08T07:13Z[foo=bar]', '2025-04-08T07:13:00Z'],
  ['2025-04-08T07:13[Asia/Tokyo][_x-y=a-b][!u-ca=iso8601][foo=bar]', '2025-04-07T22:13:00Z'],
  ['2025-04-08[foo=bar]', '2025-04-07T22:00:00Z'],
  ['2026/06/18', '2026-06-17T22:00:00Z'],
  ['2026/6/8 9:05', '2026-06-08T07:05:00Z'],
  ['June 17, 2026', '2026-06-16T22:00:00Z'],
  ['17 June 2026', '2026-06-16T22:00:00Z'],
  ['17-JUN-2026', '2026-06-16T22:00:00Z'],
  ['Thurs., Sept. 3rd, 2026', '2026-09-02T22:00:00Z'],
  ['August 1st 2026 at 12 a.m.', '2026-07-31T22:00:00Z'],
  ['May 1, 2026 12:30pm', '2026-05-01T10:30:00Z'],
  ['June 17, 2026 at 3:04:05.5 PM GMT+5:30', '2026-06-17T09:34:05.500Z'],
  ['Tue, 8 Apr 2025 07:13:27 CST (Chicago)', '2025-04-08T13:13:27Z'],
  ['/Date(-1)/', '1969-12-31T23:59:59.999Z'],
  [{ epochSeconds: -0.25 }, '1969-12-31T23:59:59.750Z'],
  [{ epochSeconds: 1781780400.123 }, '2026-06-18T11:00:00.123Z'],
  [{ seconds: -1, nanos: 5e8 }, '1969-12-31T23:59:59.500Z'],
])('reads %j', (text, expected) => {
  expect(read(text).epochMs).toBe(Date.parse(expected))
})

it.each([
  ['JSON of a 64-bit count', ' 1781780400000 '],
  ['Twitter', 'Thu Jun 18 11:00:00 +0000 2026'],
  ['git log', 'Thu Jun 18 13:00:00 2026 +0200'],
  ['git log --date=local', 'Thu Jun 18 13:00:00 2026'],
  ['date', 'Thu Jun 18 11:00:00 UTC 2026'],
  ['date in New York', 'Thu Jun 18 07:00:00 EDT 2026'],
  ['date in Dubai', 'Thu Jun 18 15:00:00 +04 2026'],
  ['date in Kathmandu', 'Thu Jun 18 16:45:00 +0545 2026'],
  ['date on a 12-hour clock', 'Thu Jun 18 11:00:00 AM UTC 2026'],
  ['date, day first', 'Thu 18 Jun 2026 04:00:00 AM PDT'],
  ['date -Ins', '2026-06-18T11:00:00,000000000+00:00'],
  ["Java's Date", 'Thu Jun 18 16:30:00 GMT+05:30 2026'],
  ["Java's DateFormat", 'Jun 18, 2026, 1:00:00\u202fPM'],
  ["Postgres's own style", 'Thu Jun 18 11:00:00.000 2026 UTC'],
  ['a cookie', 'Thu, 18-Jun-2026 11:00:00 GMT'],
  ['.NET', '/Date(1781780400000)/'],
  ['.NET with an offset', '/Date(1781780400000+0200)/'],
  ['slashes', '2026/06/18 20:00:00 +0900'],
  ['a bigint', 1781780400000n],
  ['Unix seconds', { epochSeconds: 1781780400 }],
  ['Unix seconds as text', { epochSeconds: '1781780400' }],
  ['protobuf', { seconds: '1781780400', nanos: 0 }],
  ['protobuf without its zero', { seconds: '1781780400' }],
  ['protobuf with a Long', { seconds: { toNumber: () => 1781780400 }, nanos: 0 }],
  ['protobuf with a bigint', { $typeName: 'google.protobuf.Timestamp', seconds: 1781780400n, nanos: 0 }],
  ["Firestore's client", { seconds: 1781780400, nanoseconds: 0, type: 'firestore/timestamp/1.0' }],
  ["Firestore's server", { _seconds: 1781780400, _nanoseconds: 0 }],
])('reads the form of %s', (_, value) => {
  expect(read(value)).toEqual({ epochMs: 1781780400000, nanos: 0 })
})

it('reads what Date and Intl print in English', () => {
  const style = fc.constantFrom('medium', 'long', 'full')
  fc.assert(
    fc.property(
      anyInstant,
      anyZone,
      style,
      fc.constantFrom('en-US', 'en-GB'),
      (instant, zone, dateStyle, locale) => {
        const date = new Date(instant - (instant % 1000))
        const forms = [
          String(date),
          String(new TZDate(date, zone)),
          date.toUTCString(),
          date.toLocaleString(locale, { dateStyle, timeStyle: 'long', timeZone: 'UTC' }),
        ]
        for (const form of forms) expect(read(form).epochMs).toBe(+date)
        const day = date.toLocaleDateString(locale, { dateStyle, timeZone: 'UTC' })
        expect(read(day).day).toBe(Math.floor(date / 86_400_000))
      },
    ),
  )
})

it('holds an offset against a critical zone as Temporal does', () => {
  fc.assert(
    fc.property(anyInstant, anyZone, anyZone, (epochMs, zone, other) => {
      const text = String(Temporal.Instant.fromEpochMilliseconds(epochMs).toZonedDateTimeISO(zone)).replace(
        zone,
        `!${other}`,
      )
      const outcome = (call) => {
        try {
          return call()
        } catch {
          return 'refused'
        }
      }
      expect(outcome(() => read(text).epochMs)).toBe(
        outcome(() => Temporal.ZonedDateTime.from(text).epochMilliseconds),
      )
    }),
  )
})

it('takes a rounded offset for the exact one of its zone, as Temporal does', () => {
  const zones = ['Asia/Shanghai', 'Europe/Paris', 'Africa/Monrovia', 'America/New_York', 'Pacific/Niue']
  const anyStep = fc.integer({ min: -40, max: 40 })
  fc.assert(
    fc.property(
      fc.constantFrom(...zones),
      anyStep,
      fc.constantFrom('auto', 'critical'),
      (zone, seconds, timeZoneName) => {
        // Local mean time, and the seconds around its end.
        const early = Temporal.ZonedDateTime.from(`1880-01-01[${zone}]`)
        for (const zoned of [early, early.getTimeZoneTransition('next')]) {
          const text = zoned.add({ seconds }).toString({ timeZoneName })
          expect(read(text).epochMs, text).toBe(Temporal.ZonedDateTime.from(text).epochMilliseconds)
        }
      },
    ),
  )
})

it('names the mend for Unix seconds, and for a day or month that comes first', () => {
  expect(errorOf(() => read('1781780400')).message).toContain('{ epochSeconds }')
  expect(errorOf(() => read('03/04/2025')).message).toContain('parseDate')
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
  expect(read({ seconds: 1, nanos: 2_000_003 })).toEqual({ epochMs: 1002, nanos: 3 })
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
  '1700000000',
  '170000000000',
  '17000000000000',
  '/Date()/',
  '2025-04-08 UTC',
  '2025/02/30',
  '2025/04/08/01',
  '25/04/08',
  '8.4.2025',
  '2025-04-08T07:13+05:00[!Europe/Paris]',
  '2025-04-08T07:13+01:00[!Europe/Paris]',
  '2025-04-08T07:13Z[!Mars/Base]',
  '2025-04-08T07:13Z[!foo=bar]',
  '2025-04-08T07:13Z[foo=bar][Europe/Paris]',
  '1900-01-01T00:09+00:09:00[!Europe/Paris]',
  { $date: null },
  { $date: 'soon' },
  { seconds: { low: 5 }, nanos: 0 },
  1781780400000000000n,
  '2025-02-30T07:13+01:00[!Europe/Paris]',
  // Java and `date` write these for Shanghai, Manila, Havana and Dublin too.
  'Thu Jun 18 19:00:00 CST 2026',
  'Thu 18 Jun 2026 07:00:00 PM CST',
  'Thu Jun 18 19:00:00 PST 2026',
  'Thu Jun 18 07:00:00 CDT 2026',
  'Thu Jun 18 12:00:00 IST 2026',
  'Fri Jun 18 11:00:00 2026',
  'Jun 18 11:00:00',
  'Jun 18 2025 11:00:00 2026',
  'June 2026',
  'June 17, 26',
  'June 31, 2026',
  'Ju 17, 2026',
  'Junk 17, 2026',
  '17 marraskuuta 2026',
  'before June 17, 2026',
  'June 17-18, 2026',
  'June 17, 2026 10:00-11:00',
  'June 17, 2026 10:00 - 11:00',
  'June 17, 2026 10am-11am',
  'June 17, 2026 13:00 PM',
  'June 17, 2026 0:30 AM',
  'June 17, 2026 5',
  'June 17, 2026 10:00 (PST)',
  'June 17, 2026 10:00 AM (Tokyo)',
  'June 17, 2026 (3 PM)',
  'June 17, 2026 10:001',
  '2026/006/17',
  { seconds: 30 },
  { seconds: '30' },
  { minutes: 1, seconds: 30, nanoseconds: 0 },
  { seconds: 'soon', nanos: 0 },
  { seconds: 1781780400, nanos: 'x' },
  { nanos: 5 },
  { epochSeconds: null },
  { epochSeconds: '' },
  { epochSeconds: 1e13 },
  Temporal.Duration.from({ seconds: 1781780400 }),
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
