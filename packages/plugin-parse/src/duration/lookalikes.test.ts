import { expect, it } from 'vitest'
import { MODERN_LOCALES, strictCore, tableOf } from '../../../../tests/support'
import { parse } from '..'

const coreFor = (locale) => strictCore([parse], { locale }).addLocale(tableOf(locale))

it.each([
  ['zh', '2、3天'],
  ['zh', '2，3天'],
  ['zh', '10、30分钟'],
  ['zh', '1小时2、3分钟'],
  ['ja', '2,3日'],
  ['ko', '4,50분'],
  ['ko', '10,20분'],
  ['th', '2,3 วัน'],
  ['ar', '2،3 أيام'],
  ['en', '2、3 days'],
  ['nl', '1.30 uur'],
  ['nl', '2.05 min'],
  ['de', '1.30 h'],
  ['nl', '1.30 h'],
  ['fi', '1.30 h'],
  ['fi', '0.45 tuntia'],
  ['zh-Hant', '113年5月'],
  ['yue', '3月5日'],
  ['mn', '5 сарын 3 өдөр'],
  ['bg', '05.2024 г.'],
  ['ru', '5/2024 г.'],
])('in %s, %j is ambiguous', (locale, text) => {
  expect(coreFor(locale).tryParseDuration(text).error?.code).toBe('ambiguous')
})

it.each([
  ['zh', '2、3天'],
  ['ko', '2,3시간'],
  ['nl', '1.30 uur'],
])('in %s, %j is ambiguous with no table too', (locale, text) => {
  expect(strictCore([parse], { locale }).tryParseDuration(text).error?.code).toBe('ambiguous')
})

it.each([
  ['zh', '2.3天', { days: 2.3 }],
  ['zh', '2,300天', { days: 2300 }],
  ['zh', '2小时、3分钟', { hours: 2, minutes: 3 }],
  ['zh', '一月零三日', { months: 1, days: 3 }],
  ['ko', '1,5시간', { hours: 1.5 }],
  ['ko', '1,2 h', { hours: 1.2 }],
  ['ru', '2,3 дня', { days: 2.3 }],
  ['nl', '1,30 uur', { hours: 1.3 }],
  ['nl', '1.5 uur', { hours: 1.5 }],
  ['nl', '1.75 uur', { hours: 1.75 }],
  ['nl', '1.30h', { hours: 1.3 }],
  ['nl', '1.30 seconden', { seconds: 1.3 }],
  ['de-CH', '1.25 Stunden', { hours: 1.25 }],
  ['hu', 'tíz hét', { weeks: 10 }],
  ['hu', 'kéthét', { weeks: 2 }],
  ['hu', 'tizenhét hét', { weeks: 17 }],
  ['en', '1-04:18:35', { days: 1, hours: 4, minutes: 18, seconds: 35 }],
  ['en', '01:02.5', { minutes: 1, seconds: 2.5 }],
  ['en', '-75:02.000', { minutes: -75, seconds: -2 }],
  ['en', '1:02.5 h', { hours: 1, minutes: 2.5 }],
  ['en', '1-1/2 hours', { hours: 1.5 }],
  ['en', '2-¾ h', { hours: 2.75 }],
])('in %s, %j is %j', (locale, text, fields) => {
  expect(coreFor(locale).parseDuration(text)).toEqual(fields)
})

it.each(['1-04:18', '1-24:00:00', '0-1/2 hour', '1/2-1 hour', '1-3/2 hours', '1-2 hours'])(
  'refuses %j',
  (text) => {
    expect(coreFor('en').tryParseDuration(text).ok).toBe(false)
  },
)

it('lets the option decide what a clock with decimals means', () => {
  expect(coreFor('en').parseDuration('01:02.5', { clock: 'h:mm' })).toEqual({ hours: 1, minutes: 2.5 })
})

it('takes no date that Intl writes for a duration', () => {
  const formats = [
    { dateStyle: 'long' },
    { month: 'long', day: 'numeric' },
    { year: 'numeric', month: 'long' },
    { year: 'numeric', month: 'short' },
  ]
  const misread = MODERN_LOCALES.flatMap((locale) => {
    const core = coreFor(locale)
    return formats
      .map((format) => new Date(2024, 4, 3).toLocaleDateString(locale, format))
      .filter((text) => core.tryParseDuration(text).ok)
  })
  expect(misread).toEqual([])
})
