import { Temporal } from 'temporal-polyfill/full'
import { describe, expect, it } from 'vitest'
import { plainSpaces, strictCore, tableOf, withIntl } from '../../../../tests/support'
import { date } from '..'

const core = strictCore([date])
const write = (day, pattern, locale, options) => core.formatDate(day, pattern, { locale, ...options })

/** Every 11th day for seven years, which have a change of the Japanese era and several leap months. */
const DAYS = Array.from({ length: 240 }, (_, index) =>
  Temporal.PlainDate.from('2018-01-01').add({ days: index * 11 }),
)
const intl = (locale, options) => new Intl.DateTimeFormat(locale, { ...options, timeZone: 'UTC' })

describe.each([
  'islamic-umalqura',
  'islamic-civil',
  'islamic-tbla',
  'hebrew',
  'japanese',
  'roc',
  'coptic',
  'ethiopic',
  'indian',
])('%s', (calendar) => {
  it('has the numbers of Temporal', () => {
    for (const day of DAYS) {
      const own = day.withCalendar(calendar)
      expect(write(`${day}`, 'y M d DDD', `en-u-ca-${calendar}`)).toBe(
        `${own.eraYear ?? own.year} ${own.month} ${own.day} ${`${own.dayOfYear}`.padStart(3, '0')}`,
      )
    }
  })

  it.each(['en', 'ru', 'ar', 'he'])(
    'has the names and formats of Intl in %s, with a table too',
    (language) => {
      const locale = `${language}-u-ca-${calendar}`
      const names = intl(locale, { era: 'short', year: 'numeric', month: 'long', day: 'numeric' })
      const long = intl(locale, { dateStyle: 'long' })
      for (const source of [core, strictCore([date]).addLocale(tableOf(language))]) {
        for (const day of DAYS.filter((_, index) => index % 3 === 0)) {
          const moment = new Date(`${day}`)
          const part = (type) => names.formatToParts(moment).find((each) => each.type === type).value
          expect(plainSpaces(source.formatDate(moment, 'G|MMMM|PPP', { locale }))).toBe(
            plainSpaces(`${part('era')}|${part('month')}|${long.format(moment)}`),
          )
        }
      }
    },
  )
})

it.each([
  ['2023-11-14', 'd MMMM y', 'en-u-ca-islamic-umalqura', '30 Rabiʻ II 1445'],
  ['2023-11-14', 'y/MM/dd EEEE', 'ar-u-ca-islamic-umalqura-nu-arab', '١٤٤٥/٠٤/٣٠ الثلاثاء'],
  ['2019-04-30', 'Gy年M月d日 DDD', 'ja-u-ca-japanese', '平成31年4月30日 120'],
  ['2019-05-01', 'Gy年MMMd日 DDD', 'ja-u-ca-japanese', '令和1年5月1日 121'],
  ['2019-05-01', 'GGGGGyy.MM.dd', 'ja-u-ca-japanese', 'R01.05.01'],
  ['1911-12-31', 'Gy', 'zh-TW-u-ca-roc', '民國前1'],
  ['2024-02-20', 'LLLL M Q', 'en-u-ca-hebrew', 'Adar I 6 2'],
  ['2024-03-20', 'MMMM M', 'en-u-ca-hebrew', 'Adar II 7'],
  ['2024-10-02', 'MMMM M QQQ DDD', 'en-u-ca-hebrew', 'Elul 13 Q4 383'],
  ['2024-10-03', 'Y-w, y DDD', 'en-u-ca-hebrew', '5785-1, 5785 001'],
  ['2024-10-03', 'RRRR-II', 'en-u-ca-hebrew', '2024-40'],
  ['2023-03-01', 'y年M月d日 MMMM DDD', 'zh-u-ca-chinese', '2023年2月10日 二月 039'],
  ['2023-04-01', 'y年M月d日 MMMM DDD', 'zh-u-ca-chinese', '2023年闰2月11日 闰二月 070'],
  ['2023-05-01', 'MM', 'zh-u-ca-chinese', '03'],
  ['2025-06-01T14:30Z', 'PPPp', 'ko-u-ca-hebrew', 'AM 5785년 9월 5일 오후 2:30'],
  ['2025-06-01T14:30Z', 'PPppp', 'en-u-ca-roc', 'Jun 1, 114 Minguo, 2:30:00 PM UTC'],
  [
    '2025-06-01T09:30Z',
    { dateStyle: 'long', timeStyle: 'short' },
    'ko-u-ca-hebrew',
    'AM 5785년 9월 5일 오전 9:30',
  ],
])('%s by %j in %s is %j', (day, pattern, locale, expected) => {
  expect(write(day, pattern, locale)).toBe(expected)
})

it('takes the day in the time zone, and gives its numbers to a token of your own', () => {
  const options = { timeZone: 'Asia/Tokyo', tokens: { '#': ({ year }) => year } }
  expect(write('2019-04-30T15:00Z', 'G # HH', 'en-u-ca-japanese', options)).toBe('Reiwa 1 00')
})

describe('where Intl cannot provide the calendar', () => {
  function reported(call) {
    const codes = []
    const lenient = strictCore([date], { onError: ({ code }) => codes.push(code) }).addLocale(tableOf('he'))
    return [call(lenient), ...codes]
  }
  const attempt = (pattern, locale) =>
    reported((lenient) => lenient.formatDate('2025-06-01', pattern, { locale }))

  it('the date is Gregorian, with a report at each call', async () => {
    expect(attempt('y-MM-dd', 'en-u-ca-martian')).toEqual(['2025-06-01', 'invalid-locale'])
    expect(attempt('y-MM-dd', 'en-u-ca-martian')).toEqual(['2025-06-01', 'invalid-locale'])
    await withIntl(undefined, () => {
      expect(attempt('P', 'he-u-ca-hebrew')).toEqual(['01.06.2025', 'invalid-locale'])
      expect(attempt('HH:mm', 'he-u-ca-hebrew')).toEqual(['00:00'])
    })
  })

  it('an engine that ignores the calendar is found out', async () => {
    class DateTimeFormat extends Intl.DateTimeFormat {
      constructor(locale, options) {
        super(locale, { ...options, calendar: 'gregory' })
      }
    }
    await withIntl({ DateTimeFormat }, () => {
      expect(attempt('y', 'en-u-ca-roc')).toEqual(['2025', 'invalid-locale'])
    })
  })

  it('a day that Intl cannot count does not throw', () => {
    const [text] = reported((lenient) => lenient.formatDate(8.64e15, 'y', { locale: 'en-u-ca-chinese' }))
    expect(text).toMatch(/^2757\d\d$/)
  })

  it('convertDate reports that it counts in the Gregorian calendar', () => {
    const convert = (lenient) => lenient.convertDate('2025-06', 'y-MM', 'MMMM', { locale: 'en-u-ca-hebrew' })
    expect(reported(convert)).toEqual(['June', 'invalid-locale'])
  })
})

it.each([
  ['en', '2021 1 6'],
  ['en-u-ca-iso8601', '2020 53 5'],
  ['en-US-u-rg-gbzzzz', '2020 53 5'],
  ['de-u-rg-uszzzz', '2021 1 6'],
  ['de-u-rg-usca', '2021 1 6'],
  ['en-u-rg-egzzzz', '2021 1 7'],
  ['en-u-ca-iso8601-fw-sun', '2020 53 6'],
])('the week of 1 January 2021 in %s is %j, with a table too', (locale, expected) => {
  for (const source of [core, strictCore([date]).addLocale(tableOf(locale.slice(0, 2)))]) {
    expect(source.formatDate('2021-01-01', 'Y w e', { locale })).toBe(expected)
    expect(source.parseDate(expected, 'Y w e', { locale })).toEqual(new Date('2021-01-01'))
  }
})
