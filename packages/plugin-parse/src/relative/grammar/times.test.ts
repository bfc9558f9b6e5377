import { relative } from '@timewords/plugin-relative'
import fc from 'fast-check'
import { Temporal } from 'temporal-polyfill'
import { describe, expect, it } from 'vitest'
import { anyInstant, anyZone, errorOf, strictCore, TABLE_TAGS, tableOf } from '../../../../../tests/support'
import { parse } from '../..'

// A Thursday.
const NOW = '2026-06-18T12:00Z'
const core = strictCore([parse], { now: NOW })
const withTable = (locale) => strictCore([parse], { now: NOW, locale }).addLocale(tableOf(locale))
const on = (time) => new Date(`2026-06-${time}Z`)

describe('a time of day', () => {
  it.each([
    ['en', '3pm', '18T15:00'],
    ['en', '9:30', '18T09:30'],
    ['en', '18:30:15', '18T18:30:15'],
    ['en', 'noon', '18T12:00'],
    ['ca', 'demà 3 de la tarda', '19T15:00'],
    ['es', 'mañana a las 2 de la madrugada', '19T02:00'],
    ['en', '930am', '18T09:30'],
    ['en', '8 at night', '18T20:00'],
    ['ru', 'завтра в 2 ночи', '19T02:00'],
    ['zh', '凌晨0点', '18T00:00'],
    ['en', 'three thirty pm', '18T15:30'],
    ['en', 'nine oh five in the morning', '18T09:05'],
    ['en', 'ten to 6 pm', '18T17:50'],
    ['en', 'a quarter to 12 in the morning', '18T11:45'],
    ['en', '11 at night', '18T23:00'],
    ['en', '9 tomorrow evening', '19T21:00'],
    ['en', 'midnight tonight', '19T00:00'],
    ['en', 'tomorrow at a quarter to midnight', '19T23:45'],
    ['en', 'tomorrow 9am UTC+5:30', '19T03:30'],
    ['en', '9:00 -05:00', '18T14:00'],
    ['en-GB', 'half 9 in the evening', '18T21:30'],
    ['de', 'halb 9', '18T08:30'],
    ['de', 'halb 1 mittags', '18T12:30'],
    ['de', 'am Morgen um 8', '18T08:00'],
    ['de', 'morgen um 12:30 AM', '19T00:30'],
    ['es', 'la mañana a las 9', '18T09:00'],
    ['es', 'mañana a las 9 de la mañana', '19T09:00'],
    ['nl', "over 3 dagen 8 's avonds", '21T20:00'],
    ['pl', 'o dwudziestej pierwszej', '18T21:00'],
    ['vi', '6 giờ tối', '18T18:00'],
    ['zh', '下午两点一刻', '18T14:15'],
    ['ko', '오후 3시 10분 전', '18T14:50'],
    ['ko', '14일전에', '04T12:00'],
  ])('%s %j is June %s', (locale, text, time) => {
    expect(withTable(locale).parseRelative(text)).toEqual(on(time))
  })

  it.each([
    ['en', 'at 3'],
    ['en', '3:30'],
    ['en', 'half past nine'],
    ['en', 'a quarter to 12 pm'],
    ['en', 'Friday at midnight'],
    ['ja', '金曜の深夜2時'],
    ['yue', '下晝3點9'],
    ['de', 'halb 3'],
    ['de', 'so 15 Uhr'],
    ['zh', '两点一刻'],
    ['zh', '下午三點三'],
  ])('%s %j has two meanings, even with a tense', (locale, text) => {
    expect(errorOf(() => withTable(locale).parseRelative(text, { tense: 'future' })).code).toBe('ambiguous')
  })

  it('is the nearest such time on the side of the tense, as Temporal finds it', () => {
    const anyTense = fc.constantFrom('past', 'future')
    fc.assert(
      fc.property(anyInstant, anyZone, fc.nat(1439), anyTense, (now, timeZone, minutes, tense) => {
        const plainTime = Temporal.PlainTime.from('00:00').add({ minutes })
        const today = Temporal.Instant.fromEpochMilliseconds(now).toZonedDateTimeISO(timeZone).toPlainDate()
        const times = [-2, -1, 0, 1, 2].map(
          (days) => today.add({ days }).toZonedDateTime({ timeZone, plainTime }).epochMilliseconds,
        )
        const nearest =
          tense === 'past' ? times.findLast((time) => time <= now) : times.find((time) => time >= now)
        const text = plainTime.toString({ smallestUnit: 'minute' })
        expect(core.parseRelative(text, { now, timeZone, tense }).getTime()).toBe(nearest)
      }),
    )
  })

  it('is read in every table as `calendar` writes the hours around midnight and noon', () => {
    for (const tag of TABLE_TAGS.filter((each) => !each.includes('-') || each.startsWith('zh'))) {
      const own = withTable(tag).extend(relative)
      for (const time of ['19T00:30', '19T05:30', '19T12:30', '19T23:30'])
        for (const hourCycle of ['h12', 'h23'])
          expect(own.parseRelative(own.calendar(on(time), { hourCycle }), { tense: 'future' }), tag).toEqual(
            on(time),
          )
    }
  })
})

describe('a time of day or a distance', () => {
  const read = (locale, text) => withTable(locale).parseRelative(text, { tense: 'future' })

  it.each([
    ['fr', '15h30', '18T15:30'],
    ['fr', '9h', '19T09:00'],
    ['nl', '15 uur', '18T15:00'],
    ['ru', '15 часов', '18T15:00'],
    ['de', '17h10', '18T17:10'],
  ])('%s %j is a time of day, with a table or without', (locale, text, time) => {
    expect(read(locale, text)).toEqual(on(time))
    expect(core.parseRelative(text, { locale, tense: 'future' })).toEqual(on(time))
  })

  it.each([
    ['sk', 'o 17:00 hod.', '18T17:00'],
    ['en', '17:30 hrs', '18T17:30'],
    ['en', '1500 hrs', '18T15:00'],
    ['hu', '15 óra 30', '18T15:30'],
    ['ko', '오늘 밤 1시', '19T01:00'],
    ['sk', 'o 17.30 hod.', '18T17:30'],
    ['pt', '15h30min', '18T15:30'],
    ['sk', 'o 17 hodín', '19T05:00'],
    ['en', '15h30', '19T03:30'],
    ['en', '36:00:00', '20T00:00'],
    ['en', 'in 1:30:00', '18T13:30'],
    ['es', '8 horas', '18T20:00'],
    ['ru', '2 дня', '20T12:00'],
    ['tr', '2 saat', '18T14:00'],
    ['vi', 'sau 15 giờ nữa', '19T03:00'],
    ['vi', '3 ngày tới', '21T12:00'],
    ['bg', 'след 15 часа', '19T03:00'],
    ['ja', '45日', '18T12:00', 45],
  ])('%s %j has one meaning', (locale, text, time, days = 0) => {
    expect(read(locale, text).getTime()).toBe(on(time).getTime() + days * 86_400_000)
  })

  it.each([
    ['fr', '1h30'],
    ['nl', '3 uur'],
    ['en', '17:30 hours'],
    ['en', '01h30'],
    ['de', '8h 30min'],
    ['bg', 'преди 2020 година'],
    ['sk', 'o 17 hod.'],
    ['tr', '12h'],
    ['it', '12 sett.'],
    ['ko', '27일'],
    ['zh', '3月'],
    ['en', 'after 18:30:00'],
    ['nl', 'na 17:30 uur'],
    ['fr', 'après 02h00'],
    ['es', 'después de 15h'],
    ['pl', 'po 15 godz'],
    ['pl', 'przed 1999 r.'],
    ['uk', 'за 2027 рік'],
    ['ru', '2027 год'],
  ])('%s %j can be either', (locale, text) => {
    expect(errorOf(() => read(locale, text)).code).toBe('ambiguous')
  })
})
