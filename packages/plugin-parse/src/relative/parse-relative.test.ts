import fc from 'fast-check'
import { Temporal } from 'temporal-polyfill'
import { describe, expect, it } from 'vitest'
import { anyInstant, anyZone, errorOf, strictCore, tableOf, UNITS } from '../../../../tests/support'
import { parse } from '..'

// A Thursday.
const NOW = '2026-06-18T12:00Z'
const core = strictCore([parse], { now: NOW })
const withTable = (locale) => strictCore([parse], { now: NOW, locale }).addLocale(tableOf(locale))

describe('English', () => {
  it.each([
    ['2 hours ago', '2026-06-18T10:00Z'],
    ['2h ago', '2026-06-18T10:00Z'],
    ['in 1h30', '2026-06-18T13:30Z'],
    ['In about an hour and a half.', '2026-06-18T13:30Z'],
    ["in 2 hours' time", '2026-06-18T14:00Z'],
    ['in a week’s time', '2026-06-25T12:00Z'],
    ['3 days from now', '2026-06-21T12:00Z'],
    ['10 min later', '2026-06-18T12:10Z'],
    ['1,234 days ago', '2023-01-31T12:00Z'],
    ['.5 hours ago', '2026-06-18T11:30Z'],
    ['half a year ago', '2025-12-18T12:00Z'],
    ['1.5 days ago', '2026-06-17T00:00Z'],
    ['1h 30s ago', '2026-06-18T10:59:30Z'],
    ['in 1h 30s time', '2026-06-18T13:00:30Z'],
    ['PT1H ago', '2026-06-18T11:00Z'],
    ['just now', NOW],
    ['now - 30m', '2026-06-18T11:30Z'],
    ['now-1d+2h', '2026-06-17T14:00Z'],
    ['now - 1h 30m', '2026-06-18T10:30Z'],
    ['+1w', '2026-06-25T12:00Z'],
    ['yesterday', '2026-06-17T12:00Z'],
    ['the day after tomorrow', '2026-06-20T12:00Z'],
    ['last month', '2026-05-18T12:00Z'],
    ['this week', NOW],
    ['next yr.', '2027-06-18T12:00Z'],
    ['this Monday', '2026-06-15T12:00Z'],
    ['last Fri', '2026-06-12T12:00Z'],
    ['Monday next week', '2026-06-22T12:00Z'],
    ['April 9', '2026-04-09T12:00Z'],
    ['on February 29, 2024 at 8 am', '2024-02-29T08:00Z'],
    ['next Monday at 3:32 PM', '2026-06-22T15:32Z'],
    ['5 p.m. tomorrow', '2026-06-19T17:00Z'],
    ['tomorrow at 12 AM', '2026-06-19T00:00Z'],
    ['yesterday, 15:30:05', '2026-06-17T15:30:05Z'],
    ['tomorrow at noon', '2026-06-19T12:00Z'],
    ['tomorrow at 9 in the evening', '2026-06-19T21:00Z'],
    ['tonight at 8', '2026-06-18T20:00Z'],
    ['in 3 days at 14:00', '2026-06-21T14:00Z'],
  ])('%j is %s', (text, moment) => {
    expect(core.parseRelative(text)).toEqual(new Date(moment))
  })

  it.each([
    ['', 'syntax', 0],
    ['soon', 'syntax', 0],
    ['over 2 years ago', 'syntax', 0],
    ['in 2 hours ago', 'syntax', 11],
    ['in -2h', 'syntax', 3],
    ['yesterday maybe', 'syntax', 10],
    ['tomorrow morning', 'ambiguous', 0],
    ['after tomorrow', 'syntax', 0],
    ['today - 15h30', 'syntax', 6],
    ['tomorrow at 3-5pm', 'syntax', 13],
    ['tomorrow at 15:00 am', 'syntax', 12],
    ['2 hours ago at 3pm', 'syntax', 15],
    ['June 31', 'out-of-range', 0],
    ['June 22, 26', 'syntax', 9],
    ['in 5 parsecs', 'unknown-unit', 5],
    ['ｉｎ\u200b 5 parsecs', 'unknown-unit', 6],
    ['in 5', 'missing-unit', 3],
    ['2 hours', 'ambiguous', 0],
    ['Monday', 'ambiguous', 0],
    ['tonight', 'ambiguous', 0],
    ['5M ago', 'ambiguous', 1],
    ['in 1:30', 'ambiguous', 3],
    ['tomorrow at 9', 'ambiguous', 12],
    ['tomorrow at 24:00', 'out-of-range', 12],
    ['in 300000 years', 'out-of-range', 0],
    [`${'1h '.repeat(400)}ago`, 'too-long', 1000],
    [5, 'syntax', 0],
  ])('%j is refused as %s at %i', (text, code, index) => {
    expect(errorOf(() => core.parseRelative(text))).toMatchObject({ name: 'TimewordsError', code, index })
  })

  it('is read in every locale, but for its weekdays', () => {
    expect(withTable('hr').parseRelative('2 hours ago')).toEqual(new Date('2026-06-18T10:00Z'))
    expect(withTable('hr').parseRelative('last week')).toEqual(new Date('2026-06-11T12:00Z'))
    expect(() => withTable('hr').parseRelative('idući sat')).toThrow()
  })
})

describe('tense', () => {
  it.each([
    ['en', 'about 2 hours', '2026-06-18T10:00Z', '2026-06-18T14:00Z'],
    ['en', '2 days 14h', '2026-06-15T22:00Z', '2026-06-21T02:00Z'],
    ['en', 'Monday at 3pm', '2026-06-15T15:00Z', '2026-06-22T15:00Z'],
    ['en', 'Thursday', '2026-06-11T12:00Z', '2026-06-25T12:00Z'],
    ['en', 'April 9', '2026-04-09T12:00Z', '2027-04-09T12:00Z'],
    ['en', '2 hours ago', '2026-06-18T10:00Z', '2026-06-18T10:00Z'],
    ['hi', 'कल', '2026-06-17T12:00Z', '2026-06-19T12:00Z'],
    ['no', 'mandag', '2026-06-15T12:00Z', '2026-06-22T12:00Z'],
    ['ja', '6月22日', '2025-06-22T12:00Z', '2026-06-22T12:00Z'],
  ])('%s %j is %s or %s', (locale, text, past, future) => {
    const read = (tense) => withTable(locale).parseRelative(text, { tense })
    expect([read('past'), read('future')]).toEqual([new Date(past), new Date(future)])
  })

  it('does not make a duration of a time of day', () => {
    expect(errorOf(() => withTable('ru').parseRelative('в 3 часа', { tense: 'future' })).code).toBe(
      'ambiguous',
    )
  })

  it('is checked, and named in the hint', () => {
    expect(errorOf(() => core.parseRelative('now', { tense: 'present' })).code).toBe('invalid-option')
    expect(errorOf(() => withTable('hi').parseRelative('कल')).message).toContain('set tense')
  })
})

describe('other languages', () => {
  it.each([
    ['de', 'vor 2 Jahren und 4 Monaten', '2024-02-18T12:00Z'],
    ['de', 'nächste Woche', '2026-06-25T12:00Z'],
    ['ru', 'через минуту', '2026-06-18T12:01Z'],
    ['ru', 'в пр. г.', '2025-06-18T12:00Z'],
    ['fr', 'apres demain', '2026-06-20T12:00Z'],
    ['ar-EG', 'قبل ٥ ساعات', '2026-06-18T07:00Z'],
    ['ja', '3日前', '2026-06-15T12:00Z'],
    ['hy', '1 ժամ 30 րոպեից', '2026-06-18T13:30Z'],
    ['cy', 'yfory am 12:30', '2026-06-19T12:30Z'],
  ])('%s %j is %s, with a table or through Intl', (locale, text, moment) => {
    expect(withTable(locale).parseRelative(text)).toEqual(new Date(moment))
    expect(core.parseRelative(text, { locale })).toEqual(new Date(moment))
  })

  it('counts weeks from the first day of the locale’s', () => {
    expect(core.parseRelative('this Sunday')).toEqual(new Date('2026-06-14T12:00Z'))
    expect(core.parseRelative('this Sunday', { locale: 'en-GB' })).toEqual(new Date('2026-06-21T12:00Z'))
  })

  it('takes a bare hour for the morning only where clocks count to 24, and not before 7', () => {
    expect(withTable('de').parseRelative('morgen um 9 Uhr')).toEqual(new Date('2026-06-19T09:00Z'))
    expect(errorOf(() => withTable('de').parseRelative('morgen um 3')).code).toBe('ambiguous')
  })

  it.each([
    ['fr', 'dans 5 à 10 heures'],
    ['es', 'hace 5 a 10 horas'],
    ['pt', 'em 5 a 10 horas'],
    ['it', 'tra 5 a 10 ore'],
  ])('%s %j is a range, and no time of day', (locale, text) => {
    expect(errorOf(() => withTable(locale).parseRelative(text)).name).toBe('TimewordsError')
  })

  it.each([
    ['vi', 'sáu mươi phút nữa', '2026-06-18T13:00Z'],
    ['vi', 'sau mười phút nữa', '2026-06-18T12:10Z'],
    ['tr', 'on beş dakika sonra', '2026-06-18T12:15Z'],
    ['tk', 'on bäş minutdan', '2026-06-18T12:15Z'],
  ])('%s %j keeps a number that looks like a small word', (locale, text, moment) => {
    expect(withTable(locale).parseRelative(text)).toEqual(new Date(moment))
  })

  it.each([
    ['fr', 'après 15h'],
    ['fr', 'Après 9 heures'],
    ['fr', 'd’ici 15h30'],
    ['de', 'nach 15h'],
    ['nl', 'na 15 uur'],
    ['vi', 'sau 15h'],
    ['pl', 'przed 2020 rokiem'],
    ['zh', '10月前'],
    ['zh', '6月20日前'],
  ])('%s %j may be a date or a time of day', (locale, text) => {
    expect(errorOf(() => withTable(locale).parseRelative(text)).code).toBe('ambiguous')
  })

  it.each([
    ['zh', '2020年前'],
    ['zh-TW', '2030年後'],
    ['ja', '1995年前'],
    ['ko', '2020년 전'],
  ])('%s %j may name a year, with a table or without', (locale, text) => {
    expect(errorOf(() => withTable('zh').parseRelative(text, { locale })).code).toBe('ambiguous')
  })

  it.each([
    ['fr', 'après 2 heures', '2026-06-18T14:00Z'],
    ['ru', 'через день 10 часов', '2026-06-19T22:00Z'],
    ['fr', 'dans 15h', '2026-06-19T03:00Z'],
    ['fr', 'après-demain à 15h', '2026-06-20T15:00Z'],
    ['zh', '2,020年前', '0006-06-18T12:00Z'],
    ['zh', '2000年前', '0026-06-18T12:00Z'],
    ['zh', '10个月前', '2025-08-18T12:00Z'],
    ['zh', '2020年6月20日', '2020-06-20T12:00Z'],
  ])('%s %j is not ambiguous', (locale, text, moment) => {
    expect(withTable(locale).parseRelative(text)).toEqual(new Date(moment))
  })

  it('tells Sunday from a week where one word is both', () => {
    const [lastWeek, lastSunday] = [new Date('2026-06-11T12:00Z'), new Date('2026-06-07T12:00Z')]
    expect(withTable('id').parseRelative('minggu lalu')).toEqual(lastWeek)
    expect(withTable('id').parseRelative('hari Minggu lalu')).toEqual(lastSunday)
    expect(withTable('fil').parseRelative('nakaraang Linggo, 12:00 PM')).toEqual(lastSunday)
    expect(errorOf(() => withTable('sr').parseRelative('прошле недеље')).code).toBe('ambiguous')
  })

  it('reads with a table that has relative phrases alone', () => {
    const { plural, numbers, lists, relative } = tableOf('de')
    const own = strictCore([parse], { now: NOW }).addLocale({ tag: 'tlh', plural, numbers, lists, relative })
    expect(own.parseRelative('vor 3 Tagen', { locale: 'tlh' })).toEqual(new Date('2026-06-15T12:00Z'))
  })

  it('reports a locale without words once, and reads English', () => {
    const reported = []
    const lenient = core.with({ locale: 'tlh', onError: (error) => reported.push(error.code) })
    expect(lenient.parseRelative('in 1d 2h')).toEqual(new Date('2026-06-19T14:00Z'))
    expect(reported).toEqual(['invalid-locale'])
  })
})

describe('arithmetic', () => {
  const zoned = (now, timeZone) => Temporal.Instant.fromEpochMilliseconds(now).toZonedDateTimeISO(timeZone)
  const anyFields = fc.dictionary(fc.constantFrom(...UNITS.slice(0, 8)), fc.integer({ min: 0, max: 40 }), {
    minKeys: 1,
  })

  it('adds and subtracts as Temporal does', () => {
    fc.assert(
      fc.property(anyInstant, anyZone, anyFields, (now, timeZone, fields) => {
        const entries = Object.entries(fields).map(([unit, count]) => [`${unit}s`, count])
        const text = entries.map(([unit, count]) => `${count} ${unit}`).join(' ')
        const duration = Object.fromEntries(entries)
        const read = (phrase) => core.parseRelative(phrase, { now, timeZone }).getTime()
        expect(read(`in ${text}`)).toBe(zoned(now, timeZone).add(duration).epochMilliseconds)
        expect(read(`${text} ago`)).toBe(zoned(now, timeZone).subtract(duration).epochMilliseconds)
      }),
    )
  })

  it('sets the time of day as Temporal does, where the clocks skip or repeat it too', () => {
    const anyDay = fc.constantFrom(['yesterday', -1], ['today', 0], ['tomorrow', 1])
    fc.assert(
      fc.property(anyInstant, anyZone, anyDay, fc.nat(23), (now, timeZone, [word, days], hour) => {
        const wall = zoned(now, timeZone).toPlainDate().add({ days }).toPlainDateTime({ hour, minute: 15 })
        expect(core.parseRelative(`${word} at ${hour}:15`, { now, timeZone }).getTime()).toBe(
          wall.toZonedDateTime(timeZone).epochMilliseconds,
        )
      }),
    )
  })
})
