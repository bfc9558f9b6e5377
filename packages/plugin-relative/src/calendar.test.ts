import { describe, expect, it } from 'vitest'
import { errorOf, plainSpaces, strictCore, tableOf, withIntl } from '../../../tests/support'
import { relative } from '.'

// A Thursday.
const create = () => strictCore([relative], { now: '2026-06-18T12:00:00Z' })
const core = create()

const CASES = [
  ['2026-06-17T23:59Z', {}, 'yesterday at 11:59 PM'],
  ['2026-06-07T00:05Z', {}, 'last Sunday at 12:05 AM'],
  ['2026-06-06T10:00Z', {}, 'June 6'],
  ['2026-06-27T10:00Z', {}, 'next Saturday at 10:00 AM'],
  ['2026-06-28T10:00Z', {}, 'June 28'],
  ['2026-06-28', { locale: 'en-GB' }, 'next Sunday'],
  ['2026-06-28', { locale: 'en-u-fw-mon' }, 'next Sunday'],
  ['2027-06-28T10:00Z', {}, 'June 28, 2027'],
  ['2026-06-18T00:30Z', { hourCycle: 'h11' }, 'today at 0:30 AM'],
  ['2026-06-18T00:30Z', { hourCycle: 'h24' }, 'today at 24:30'],
  ['2026-06-18T15:30Z', { locale: 'en-u-hc-h23' }, 'today at 15:30'],
  ['2026-06-09T11:05Z', { locale: 'es' }, 'el martes pasado a las 11:05'],
  ['2026-06-19T13:05Z', { locale: 'es', hourCycle: 'h12' }, 'mañana a la 1:05 p. m.'],
  ['2026-06-17T15:32Z', { locale: 'de' }, 'gestern um 15:32'],
  [
    '2026-06-22T03:04:05Z',
    { template: '$& {weekday} {hour:2}.{minute}.{second:3} { } {time}' },
    '$& Monday 03.4.005 { } 3:04 AM',
  ],
]

it.each(CASES)('%s with %j is %j, with Intl and without', async (moment, options, expected) => {
  expect(core.calendar(moment, options)).toBe(expected)
  expect(await withIntl(undefined, () => core.calendar(moment, options))).toBe(expected)
})

it('prints the weekday and date where it has no phrases, and the phrases once it has a table', () => {
  const say = (source) => source.calendar('2026-06-22T15:32Z', { locale: 'fr' })
  expect(say(core)).toBe('lundi 22 juin à 15:32')
  expect(say(create().addLocale(tableOf('fr')))).toBe('lundi prochain à 15:32')
})

it.each([
  ['da', '2026-06-15', 'mandag 15. juni'],
  ['da', '2026-06-22', 'på mandag'],
  ['ko', '2026-06-17T15:05Z', '어제 오후 3:05'],
])('with the %s table, %s is %j', (locale, moment, expected) => {
  expect(create().addLocale(tableOf(locale)).calendar(moment, { locale })).toBe(expected)
})

it('does not put yesterday into a date\'s "on", nor take bare signs for a language', () => {
  expect(core.calendar('2026-06-17T15:05Z', { locale: 'hi' })).toBe('कल, 3:05 pm')
  expect(errorOf(() => core.relative(0, { locale: 'ff' })).code).toBe('invalid-locale')
})

it('keeps the Spanish article with a table too', () => {
  expect(create().addLocale(tableOf('es')).calendar('2026-06-22T01:05Z', { locale: 'es' })).toBe(
    'el próximo lunes a la 1:05',
  )
})

const withTable = (locale) => create().addLocale(tableOf(locale.split('-u-')[0]))

it.each([
  ['cs', '13:05', undefined, 'včera v 13:05'],
  ['bg', '13:05', 'h23', 'вчера в 13:05 ч.'],
  ['de', '03:05', 'h23', 'gestern um 03:05'],
  ['dsb', '13:05', 'h23', 'cora zeg. 13:05'],
  ['az', '13:05', undefined, 'dünən 13:05'],
  ['yo', '13:05', undefined, 'Àná ní 13:05'],
  ['vi', '13:05', undefined, 'Hôm qua lúc 13:05'],
  ['ca', '01:05', undefined, 'ahir, a la 1:05'],
  ['ca', '10:05', undefined, 'ahir, a les 10:05'],
  ['ca', '13:05', 'h12', 'ahir, a la 1:05 p. m.'],
  ['pt', '01:05', undefined, 'ontem à 01:05'],
  ['pt', '13:05', undefined, 'ontem às 13:05'],
  ['pt-PT', '01:05', undefined, 'ontem à 01:05'],
  ['el', '13:05', undefined, 'χθες στη 1:05 μ.μ.'],
  ['el', '13:05', 'h23', 'χθες στις 13:05'],
  ['uk', '11:05', undefined, 'учора об 11:05'],
  ['uk', '23:11', undefined, 'учора о 23:11'],
  ['uk', '23:11', 'h12', 'учора об 11:11 пп'],
])(
  'yesterday in %s at %s, with the cycle %s, is %j from Intl and the table',
  (locale, time, hourCycle, expected) => {
    for (const source of [core, withTable(locale)]) {
      expect(plainSpaces(source.calendar(`2026-06-17T${time}Z`, { locale, hourCycle }))).toBe(expected)
    }
  },
)

it.each([
  ['ja', '6月22日月曜日 1:05'],
  ['ko', '6월 22일 월요일 오전 1:05'],
  ['zh', '6月22日星期一 01:05'],
  ['de', 'Montag, 22. Juni um 01:05'],
  ['pt', 'segunda-feira, 22 de junho à 01:05'],
])('the weekday has its place in %s, with Intl and without', async (locale, expected) => {
  const say = () => core.calendar('2026-06-22T01:05Z', { locale })
  expect([say(), await withIntl(undefined, say)]).toEqual([expected, expected])
})

describe('the locale’s calendar', () => {
  it.each([
    ['fa', '2026-03-20', '۲۹ اسفند ۱۴۰۴'],
    ['fa', '2026-03-21', '۱ فروردین'],
    ['fa', '2027-03-20', '۲۹ اسفند'],
    ['fa-AF', '2025-04-01', '۱۲ حمل ۱۴۰۴'],
    ['ps', '2025-04-01', '۱۴۰۴ وری ۱۲'],
    ['fa-u-ca-gregory', '2026-03-20', '۲۰ مارس'],
    ['th', '2025-04-01', '1 เมษายน 2568'],
    ['th-u-ca-gregory', '2025-04-01', '1 เมษายน ค.ศ. 2025'],
  ])('in %s writes %s as %j, from Intl and from the table alone', async (locale, day, expected) => {
    expect(core.calendar(day, { locale })).toBe(expected)
    expect(await withIntl(undefined, () => withTable(locale).calendar(day, { locale }))).toBe(expected)
  })

  it.each([
    ['en-u-ca-hebrew', '2025-09-22', '2025-09-23'],
    ['en-u-ca-persian', '2026-03-20', '2026-03-21'],
    ['zh-u-ca-chinese', '2026-02-16', '2026-02-17'],
    ['ar-u-ca-islamic-civil', '2026-05-01', '2027-06-01'],
    ['ja-u-ca-japanese', '2025-12-31', '2026-01-01'],
  ])('in %s comes from Intl, with a table too, and so does its year', (locale, lastYear, thisYear) => {
    const raw = (day, options) =>
      new Intl.DateTimeFormat(locale, { ...options, timeZone: 'UTC' }).format(new Date(day))
    for (const source of [core, withTable(locale)]) {
      expect(source.calendar(lastYear, { locale })).toBe(raw(lastYear, { dateStyle: 'long' }))
      expect(source.calendar(thisYear, { locale })).toBe(raw(thisYear, { month: 'long', day: 'numeric' }))
    }
  })

  it('says which year `absoluteAfter` means', () => {
    const say = (day, locale) => core.relative(day, { locale, absoluteAfter: 'year' })
    expect(say('2026-01-31', 'fa')).toBe('۱۱ بهمن ۱۴۰۴')
    expect(say('2027-01-31', 'en-u-ca-persian')).toBe('in 7 months')
  })

  it('is the table’s where only Intl has the one asked for, and there is no Intl', async () => {
    const codes = []
    const lenient = core.with({ locale: 'en-u-ca-hebrew', onError: ({ code }) => codes.push(code) })
    await withIntl(undefined, () => {
      expect(lenient.calendar('2026-06-17')).toBe('yesterday')
      expect(codes).toEqual([])
      expect(lenient.calendar('2025-04-01')).toBe('April 1, 2025')
      expect(lenient.relative('2025-04-01', { absoluteAfter: 'year' })).toBe('April 1, 2025')
    })
    expect(codes).toEqual(['invalid-locale', 'invalid-locale'])
  })

  it.each(['en-u-ca-martian', 'th-u-ca-martian'])(
    'is reported if Intl does not know it, as in %s',
    (locale) => {
      expect(() => core.calendar('2025-04-01', { locale })).toThrow('no calendar "martian"')
    },
  )

  it('keeps the Hebrew era "AM" in Korean', () => {
    expect(core.calendar('2025-04-01', { locale: 'ko-u-ca-hebrew' })).toBe('AM 5785년 7월 3일')
  })

  it('is Gregorian in a table that names none', async () => {
    const { ownCalendar, dateWithWeekday, weekdayPhrases, ...calendar } = tableOf('th').calendar
    const source = create().addLocale({ ...tableOf('th'), calendar })
    expect(source.calendar('2025-04-01', { locale: 'th' })).toBe('1 เมษายน ค.ศ. 2025')
    expect(source.calendar('2026-06-22', { locale: 'th' })).toBe('วันจันทร์ 22 มิถุนายน')
  })
})

it.each([
  { template: '{year}' },
  { template: '{constructor}' },
  { template: '{minute:99}' },
  { template: 5 },
  { time: 'no' },
  { hourCycle: 24 },
])('%j throws', (options) => {
  expect(errorOf(() => core.calendar(0, options)).code).toBe('invalid-option')
})
