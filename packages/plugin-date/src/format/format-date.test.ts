import { TZDate } from '@date-fns/tz'
import { Temporal } from 'temporal-polyfill'
import { afterEach, expect, it, vi } from 'vitest'
import { errorOf, strictCore, tableOf, withIntl } from '../../../../tests/support'
import { date } from '..'

const core = strictCore([date])
const MOMENT = '2025-06-01T14:30:45.123456Z'

afterEach(() => vi.unstubAllEnvs())

it.each([
  ['ss.SSSSSS', {}, '45.123456'],
  ['z, zzzz', { timeZone: 'America/New_York' }, 'EDT, Eastern Daylight Time'],
  ['z zzzz Z ZZZZ', { timeZone: '+05:30' }, 'GMT+5:30 GMT+05:30 +0530 GMT+05:30'],
  ['do MMMM', { locale: 'de' }, '1 Juni'],
  ['RRRRIIi Y-ww DDD t', {}, '2025227 2025-23 152 1748788245'],
  ['h:mm B', {}, '2:30 in the afternoon'],
  ['G GGGG', { locale: 'de' }, 'n. Chr. n. Chr.'],
  ['ppp', { timeZone: 'America/New_York' }, '10:30:45 AM EDT'],
  ['yy EEEE XXX', { dialect: 'moment' }, '25 Sunday Z'],
  ['yyyy', { locale: 'ar-EG' }, '٢٠٢٥'],
  ['mmm mm #', { tokens: { mmm: 'MMM', '#': ({ day, offset }) => day + offset } }, 'Jun 30 1'],
  ['d', { tokens: { d: () => '<$&>' } }, '<$&>'],
  [{ timeStyle: 'short', timeZone: 'Asia/Tokyo' }, {}, '11:30 PM'],
  [{ hour: 'numeric', timeZoneName: 'short' }, { timeZone: 'America/Chicago' }, '9 AM CDT'],
  [{ year: 'numeric' }, { locale: 'th' }, 'พ.ศ. 2568'],
])('%j with %j is %j', (pattern, options, expected) => {
  expect(core.formatDate(MOMENT, pattern, options)).toBe(expected)
})

it('writes every year that a Date can hold', () => {
  expect(
    [-8.64e15, -62_198_755_200_000, 8.64e15].map((epochMs) => core.formatDate(epochMs, 'yyyy-MM-dd')),
  ).toEqual(['-271821-04-20', '-0001-01-01', '275760-09-13'])
})

it.each([
  'yyyy-MM-ddTHH',
  'Today',
  'd MMM at HH',
  'd de MMMM',
  'h:mm PM',
  'h:mm pm',
  'Y-MM-dd',
  'PPPPP',
  "h 'o",
  '[open',
  undefined,
  null,
  { month: 'huge' },
])('refuses the pattern %j', (pattern) => {
  expect(errorOf(() => core.formatDate(MOMENT, pattern)).code).toBe('invalid-option')
})

it('says how to escape', () => {
  expect(errorOf(() => core.formatDate(MOMENT, 'HH o')).message).toContain('[brackets]')
  expect(errorOf(() => core.formatDate(MOMENT, '[on] d', { dialect: 'date-fns' })).message).toContain(
    "'quotes'",
  )
})

it('gives nothing for a bad moment', () => {
  const lenient = core.with({ onError: () => {} })
  expect([lenient.formatDate('03/04/2025', 'yyyy'), lenient.formatDate(null, {})]).toEqual(['', ''])
})

it('works without Intl, but for named zones', async () => {
  await withIntl(undefined, () => {
    const georgian = strictCore([date]).addLocale(tableOf('ka'))
    expect(georgian.formatDate(MOMENT, 'd MMMM HH:mm z', { locale: 'ka', timeZone: '+04:00' })).toBe(
      '1 ივნისი 18:30 GMT+4',
    )
    expect(errorOf(() => core.formatDate(MOMENT, 'HH', { timeZone: 'Asia/Tbilisi' })).message).toContain(
      'Intl',
    )
  })
})

it('counts the years before 1 back from it beside an era', () => {
  expect(core.formatDate('-000043-03-15', 'y G, u')).toBe('44 BC, -43')
  expect(core.formatDate('-000043-03-15', 'y')).toBe('-43')
})

it('uses the zone that a value carries, unless one is set', () => {
  const unset = strictCore([date], { timeZone: undefined })
  const zoned = Temporal.Instant.from(MOMENT).toZonedDateTimeISO('Asia/Tokyo')
  for (const value of [zoned, new TZDate(zoned.epochMilliseconds, 'Asia/Tokyo')]) {
    expect(unset.formatDate(value, 'HH:mm zzzz')).toBe('23:30 Japan Standard Time')
    expect(unset.formatDate(value, { timeStyle: 'short' })).toBe('11:30 PM')
    expect(unset.formatDateRange(value, '2025-06-01T14:45Z', { timeStyle: 'short' })).toBe('11:30 – 11:45 PM')
    expect(unset.formatDate(value, 'HH', { timeZone: '+01:00' })).toBe('15')
    expect(core.formatDate(value, 'HH')).toBe('14')
  }
})

it("names the host's new zone, even where the offset stays", () => {
  const unset = strictCore([date], { timeZone: undefined })
  const nameIn = (zone) => {
    vi.stubEnv('TZ', zone)
    return unset.formatDate(MOMENT, 'zzzz')
  }
  expect(['Asia/Tokyo', 'Asia/Seoul'].map(nameIn)).toEqual(['Japan Standard Time', 'Korean Standard Time'])
})

it('makes no Intl.DateTimeFormat for a pattern of numbers', async () => {
  const DateTimeFormat = vi.fn()
  await withIntl({ DateTimeFormat }, () => {
    expect(core.formatDate(MOMENT, 'yyyy-MM-dd ww HH:mm xxx', { locale: 'mr' })).toBe(
      '२०२५-०६-०१ २३ १४:३० +00:00',
    )
  })
  expect(DateTimeFormat).not.toHaveBeenCalled()
})
