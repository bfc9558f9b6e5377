import { date } from '@timewords/plugin-date'
import { humanize } from '@timewords/plugin-humanize'
import { parse } from '@timewords/plugin-parse'
import { relative } from '@timewords/plugin-relative'
import { describe, expect, it } from 'vitest'
import { plainSpaces, strictCore, tableOf, withIntl } from '../../../tests/support'

// A Thursday.
const NOW = '2026-06-18T12:00Z'
const withoutTable = (locale) => strictCore([date, humanize, parse, relative], { locale, now: NOW })
const withTable = (locale) => withoutTable(locale).addLocale(tableOf(locale))
const inJune = (day, time = '13:05') => new Date(`2026-06-${day}T${time}Z`)

describe('calendar', () => {
  it.each([
    ['ar', 12, 'يوم الجمعة الماضي في 1:05 م', 'الجمعة الماضي في 1:05 م'],
    ['ar', 15, 'يوم الإثنين الحالي في 1:05 م', 'الإثنين الحالي في 1:05 م'],
    ['bg', 11, 'миналия четвъртък в 13:05', 'предходният четвъртък в 13:05'],
    ['bg', 22, 'следващия понеделник в 13:05', 'следващият понеделник в 13:05'],
    ['bs', 24, 'sljedeću srijedu u 13:05', 'sljedeća srijeda u 13:05'],
    ['el', 10, 'την προηγούμενη Τετάρτη στη 1:05 μ.μ.', 'προηγούμενη Τετάρτη στη 1:05 μ.μ.'],
    ['el', 27, 'το επόμενο Σάββατο στη 1:05 μ.μ.', 'επόμενο Σάββατο στη 1:05 μ.μ.'],
    ['eo', 15, 'ĉi tiun lundon je 13:05', 'ĉi tiu lundo je 13:05'],
    ['hi', 24, 'अगले बुधवार, 1:05 pm', 'अगला बुधवार, 1:05 pm'],
    ['hr', 10, 'prošlu srijedu u 13:05', 'prošla srijeda u 13:05'],
    ['hr', 20, 'ovu subotu u 13:05', 'ova subota u 13:05'],
    ['hu', 10, 'múlt szerdán 13:05-kor', 'előző szerda 13:05'],
    ['hu', 15, 'ezen a héten hétfőn 13:05-kor', 'ez a hétfő 13:05'],
    ['hu', 23, 'jövő kedden 13:05-kor', 'következő kedd 13:05'],
    ['pa', 10, 'ਪਿਛਲੇ ਬੁੱਧਵਾਰ 1:05 PM', 'ਪਿਛਲਾ ਬੁੱਧਵਾਰ 1:05 PM'],
  ])('in %s writes June %i as %j, and also reads CLDR’s %j', (locale, day, ours, cldr) => {
    const core = withTable(locale)
    expect(plainSpaces(core.calendar(inJune(day)))).toBe(ours)
    expect([ours, cldr].map((text) => core.parseRelative(text))).toEqual([inJune(day), inJune(day)])
  })

  it('in nl does not write CLDR’s "afgelopen", which means the most recent such day', () => {
    const core = withTable('nl')
    expect(plainSpaces(core.calendar(inJune(10)))).toBe('vorige week woensdag om 13:05')
    expect(core.parseRelative('vorige week woensdag om 13:05')).toEqual(inJune(10))
    expect(core.parseRelative('afgelopen woensdag om 13:05')).toEqual(inJune(17))
  })

  it.each([
    ['be', '13:05', 'учора а 13:05'],
    ['be', '11:05', 'учора аб 11:05'],
    ['gl', '13:05', 'onte ás 13:05'],
    ['gl', '01:05', 'onte á 01:05'],
    ['hu', '13:05', 'tegnap 13:05-kor'],
    ['hy', '13:05', 'երեկ ժամը 13:05-ին'],
    ['ka', '13:05', 'გუშინ 13:05-ზე'],
    ['kk', '13:05', 'кеше сағат 13:05'],
    ['lv', '13:05', 'vakar plkst. 13:05'],
    ['pl', '13:05', 'wczoraj o 13:05'],
    ['sr', '13:05', 'јуче у 13:05'],
    ['sr-Latn', '13:05', 'juče u 13:05'],
    ['sr-ME', '13:05', 'juče u 13:05'],
    ['tr', '13:05', 'dün saat 13:05'],
    ['uz', '13:05', 'kecha soat 13:05 da'],
  ])('in %s has the word for "at" before %s, from the table and from Intl', (locale, time, expected) => {
    for (const core of [withTable(locale), withoutTable(locale)]) {
      expect(core.calendar(inJune(17, time))).toBe(expected)
      expect(core.parseRelative(expected)).toEqual(inJune(17, time))
    }
  })

  it.each([
    [15, 'mandag 15. juni kl. 13.05'],
    [21, 'på søndag kl. 13.05'],
    [25, 'på torsdag kl. 13.05'],
    [26, 'fredag 26. juni kl. 13.05'],
    [28, 'søndag 28. juni kl. 13.05'],
  ])('in Danish has "på" only for the coming seven days: June %i is %j', (day, expected) => {
    expect(withTable('da').calendar(inJune(day))).toBe(expected)
    expect(withTable('da').parseRelative(expected)).toEqual(inJune(day))
  })
})

describe('dates', () => {
  it('have "1er" in French, from every source, and are read with it or without', async () => {
    const day = new Date('2025-04-01')
    function check(core) {
      expect(core.calendar(day)).toBe('1er avril 2025')
      expect(core.calendar('2026-04-21')).toBe('21 avril')
      expect(core.formatDate(day, 'P|PP|PPP|PPPP|d MMMM')).toBe(
        '01/04/2025|1 avr. 2025|1er avril 2025|mardi 1er avril 2025|1 avril',
      )
      for (const text of ['1er avril 2025', '1 avril 2025']) {
        expect(core.parseDate(text, 'PPP')).toEqual(day)
        expect(core.formatDate(core.parseRelative(text), 'yyyy-MM-dd')).toBe('2025-04-01')
      }
    }
    check(withTable('fr'))
    check(withoutTable('fr'))
    await withIntl(undefined, () => check(withoutTable('fr')))
  })

  it.each([
    ['ca', '01:05', 'a la 1:05', 'a les 1:05'],
    ['el', '13:05', 'στη 1:05 μ.μ.', 'στις 1:05 μ.μ.'],
    ['es', '01:05', 'a la 1:05', 'a las 1:05'],
    ['es', '13:05', 'a las 13:05', 'a la 13:05'],
    ['pt', '01:05', 'à 01:05', 'às 01:05'],
    ['uk', '11:05', 'об 11:05', 'о 11:05'],
  ])('in %s agree with the hour %s: %j', (locale, time, ours, other) => {
    for (const core of [withTable(locale), withoutTable(locale)]) {
      const text = plainSpaces(core.formatDate(inJune(17, time), 'PPPp'))
      expect(text.slice(-ours.length - 1)).toBe(` ${ours}`)
      expect(plainSpaces(core.convertDate(`2026-06-17 ${time}`, 'yyyy-MM-dd HH:mm', 'PPPp'))).toBe(text)
      for (const written of [text, text.replace(ours, other)])
        expect(core.parseDate(written, 'PPPp')).toEqual(inJune(17, time))
    }
  })

  it.each([
    ['bg', '1-ва', '1-ви'],
    ['ca', '1a', '1r'],
    ['el', '1η', '1'],
    ['es', '1ª', '1º'],
    ['fr', '1re', '1er'],
    ['gl', '1ª', '1º'],
    ['it', '1ª', '1º'],
    ['mk', '1-ва', '1-ви'],
    ['pt', '1ª', '1º'],
    ['ru', '1-я', '1-й'],
    ['uk', '1-й', '1-й'],
  ])('in %s count the first week as %j, and the first quarter as %j', (locale, week, other) => {
    const core = withTable(locale)
    expect(core.formatDate('2026-01-01', 'wo Io Qo')).toBe(`${week} ${week} ${other}`)
    for (const text of [week, other])
      expect(core.parseDate(`${text} 2026 4`, 'Io RRRR i')).toEqual(new Date('2026-01-01'))
  })
})

it.each([
  ['ar', { minutes: 2 }, {}, 'دقيقتان'],
  ['ar', { minutes: 2 }, { case: 'genitive' }, 'دقيقتين'],
  ['ar', { days: 2 }, { case: 'accusative' }, 'يومين'],
  ['he', { years: 2 }, {}, 'שנתיים'],
  ['he', { days: 2, hours: 2, minutes: 2 }, { formatStyle: 'long' }, 'יומיים, שעתיים ושתי דקות'],
  ['he', { days: 2, hours: 2, minutes: 5 }, { formatStyle: 'long' }, 'יומיים, שעתיים ו-5 דקות'],
  ['bs', { weeks: 1.5 }, {}, '1,5 sedmice'],
  ['hr', { hours: 1.5 }, {}, '1,5 sata'],
  ['hr', { hours: 2.1 }, {}, '2,1 sata'],
  ['hr', { hours: 1.5 }, { case: 'genitive' }, '1,5 sata'],
  ['hr', { hours: 5 }, {}, '5 sati'],
  ['sl', { months: 1.5 }, {}, '1,5 meseca'],
  ['sl', { hours: 1.5 }, { case: 'instrumental' }, '1,5 ure'],
  ['sr', { years: 1.5 }, {}, '1,5 године'],
  ['sr-Latn', { hours: 1.5 }, {}, '1,5 sata'],
  ['ur', { days: 2, hours: 2, minutes: 2 }, { formatStyle: 'long' }, '2 دن، 2 گھنٹے، اور 2 منٹ'],
  ['nb', { days: 1 }, {}, '1 dag'],
  ['nb', { days: 5 }, { case: 'genitive' }, '5 dagers'],
  ['nn', { days: 5 }, {}, '5 dagar'],
])('in %s, %j with %j is %j, and is read back', (locale, duration, options, expected) => {
  const core = withTable(locale)
  expect(plainSpaces(core.humanize(duration, options))).toBe(expected)
  expect(core.parseDuration(expected)).toEqual(
    core.parseDuration(withoutTable('en').humanize(duration), { locale: 'en' }),
  )
})

it.each([
  ['ur', 13, '12:00', {}, '5 دن پہلے', '5 دنوں پہلے'],
  ['nb', 13, '12:00', {}, 'for 5 dager siden', 'for 5 døgn siden'],
  ['nn', 23, '12:00', {}, 'om 5 dagar', 'om 5 døgn'],
  ['th', 18, '09:30', { formatStyle: 'short' }, '2 ชม. 30 นาทีที่แล้ว', '2 ชม.  30 นาทีที่แล้ว'],
  ['hu', 18, '09:30', { unitDisplay: 'narrow' }, '2 órával és 30 perccel ezelőtt', '150 perce'],
])(
  'in %s, June %i at %s with %j is %j, which is read as %j is',
  (locale, day, time, options, ours, other) => {
    const core = withTable(locale)
    expect(plainSpaces(core.relative(inJune(day, time), { maxUnits: 2, ...options }))).toBe(ours)
    for (const text of [ours, other]) expect(core.parseRelative(text)).toEqual(inJune(day, time))
  },
)
