import fc from 'fast-check'
import { Temporal } from 'temporal-polyfill'
import { describe, expect, it } from 'vitest'
import { anyInstant, anyZone, errorOf, strictCore, tableOf } from '../../../../../tests/support'
import { parse } from '../..'

// A Thursday.
const NOW = '2026-06-18T12:00Z'
const core = strictCore([parse], { now: NOW })
const withTable = (locale) => strictCore([parse], { now: NOW, locale }).addLocale(tableOf(locale))
const zoned = (now, timeZone) => Temporal.Instant.fromEpochMilliseconds(now).toZonedDateTimeISO(timeZone)
const anyTense = fc.constantFrom('past', 'future')

describe('a date', () => {
  it.each([
    ['en', 'Sept 5', '2026-09-05T12:00'],
    ['en', 'the twenty-first of July, 2027 at 5pm', '2027-07-21T17:00'],
    ['en', 'Fri, Jan 1', '2027-01-01T12:00'],
    ['en', '2-Oct-2027', '2027-10-02T12:00'],
    ['en', 'Thu, 25 Jun 2026 14:00:00 +0200', '2026-06-25T12:00'],
    ['en', '2026-07-01', '2026-07-01T12:00'],
    ['en', '2026-07-01T14:00+02:00', '2026-07-01T12:00'],
    ['en', '2026/7/1 5pm', '2026-07-01T17:00'],
    ['en', '13/4/2027', '2027-04-13T12:00'],
    ['en', 'the 20th of next month', '2026-07-20T12:00'],
    ['en', 'tomorrow, June 19', '2026-06-19T12:00'],
    ['en-US', '7/4/27', '2027-07-04T12:00'],
    ['en-GB', '7/4/27', '2027-04-07T12:00'],
    ['de', 'Sonntag, 31.10.99', '1999-10-31T12:00'],
    ['de', '20.6. 15:00', '2026-06-20T15:00'],
    ['cs', '20. 6. 2027', '2027-06-20T12:00'],
    ['ru', '18-го февраля', '2026-02-18T12:00'],
    ['ja', '去年8月19日', '2025-08-19T12:00'],
    ['ko', '7월 1일에', '2026-07-01T12:00'],
    ['en', 'July 4, 1800', '1800-07-04T12:00'],
    ['vi', 'ngày mốt', '2026-06-20T12:00'],
    ['th', '2 ต.ค. 2569', '2026-10-02T12:00'],
    ['th', '2 ตุลาคม 2026', '2026-10-02T12:00'],
    ['fa', '1405/4/1', '2026-06-22T12:00'],
  ])('%s %j is %s', (locale, text, date) => {
    expect(withTable(locale).parseRelative(text)).toEqual(new Date(`${date}Z`))
  })

  it.each([
    ['en', '7/4/2027'],
    ['en-CA', '7/4/2027'],
    ['de', '10.10'],
    ['fr', '5 jui'],
  ])('%s %j has two meanings', (locale, text) => {
    expect(errorOf(() => withTable(locale).parseRelative(text)).code).toBe('ambiguous')
  })

  it('is read as Intl writes it in each style, with a table or without', () => {
    const tags = 'en-US en-GB de fr es it pt nl pl ru uk cs sv da tr el ja ko zh id vi hi'.split(' ')
    const cores = Object.fromEntries(tags.map((tag) => [tag, [withTable(tag), core.with({ locale: tag })]]))
    const anyStyle = fc.constantFrom('short', 'medium', 'long', 'full')
    const anyDay = fc.integer({ min: 0, max: 30_000 }).map((day) => new Date((day + 0.5) * 86_400_000))
    fc.assert(
      fc.property(fc.constantFrom(...tags), anyStyle, anyDay, (tag, dateStyle, date) => {
        const text = new Intl.DateTimeFormat(tag, { dateStyle, timeZone: 'UTC' }).format(date)
        // Without a table, the small words of the medium and full styles are not known.
        const known = dateStyle === 'short' || dateStyle === 'long' ? cores[tag] : cores[tag].slice(0, 1)
        for (const each of known) expect(each.parseRelative(text), text).toEqual(date)
      }),
    )
  })
})

describe('tense', () => {
  it.each([
    ['thursday at 10pm', '2026-06-11T22:00', '2026-06-18T22:00'],
    ['June 18 at 9am', '2026-06-18T09:00', '2027-06-18T09:00'],
    ['this Monday', '2026-06-15T12:00', '2026-06-22T12:00'],
    ['this Friday', '2026-06-12T12:00', '2026-06-19T12:00'],
    ['Monday of this week', '2026-06-15T12:00', '2026-06-15T12:00'],
    ['Feb 29', '2024-02-29T12:00', '2028-02-29T12:00'],
    ['the 31st', '2026-05-31T12:00', '2026-07-31T12:00'],
    ['midnight', '2026-06-18T00:00', '2026-06-19T00:00'],
    ['start of the month', '2026-06-01T00:00', '2026-07-01T00:00'],
  ])('%j is %s or %s', (text, past, future) => {
    const read = (tense) => core.parseRelative(text, { tense })
    expect([read('past'), read('future')]).toEqual([new Date(`${past}Z`), new Date(`${future}Z`)])
  })

  it('refuses a distance from a day that would end on the wrong side', () => {
    const read = (text) => core.parseRelative(text, { tense: 'future' })
    expect(errorOf(() => read('2 days before Friday')).code).toBe('ambiguous')
    expect(read('a week from Monday')).toEqual(new Date('2026-06-29T12:00Z'))
    expect(read('a week before June 20, 2026')).toEqual(new Date('2026-06-13T12:00Z'))
  })

  it('always holds for a text that has none, and takes the nearest day', () => {
    const anyDay = fc.constantFrom(
      ['Monday', 7],
      ['this Sunday', 7],
      ['the 28th', 31],
      ['March 8', 366],
      ['', 1],
    )
    const anyTime = fc.constantFrom('at 2:30 am', 'noon', '23:59', '9am UTC')
    fc.assert(
      fc.property(
        anyInstant,
        anyZone,
        anyDay,
        anyTime,
        anyTense,
        (now, timeZone, [day, reach], time, tense) => {
          const result = core.parseRelative(`${day} ${time}`, { now, timeZone, tense })
          const days = ((result - now) / 86_400_000) * (tense === 'past' ? -1 : 1)
          expect(days).toBeGreaterThanOrEqual(0)
          // A zone can skip a whole day.
          expect(days).toBeLessThanOrEqual(reach + 1)
        },
      ),
    )
  })
})

describe('a weekday', () => {
  it.each([
    ['en', 'coming Monday', 'past Monday'],
    ['nl', 'komende maandag', 'afgelopen maandag'],
    ['sv', 'på måndag', 'i måndags'],
    ['he', 'יום שני הקרוב', 'יום שני האחרון'],
    ['tr', 'önümüzdeki pazartesi', 'geçtiğimiz pazartesi'],
  ])('%s %j and %j are the nearest Mondays, and never today', (locale, coming, recent) => {
    const own = withTable(locale)
    for (let day = 15; day < 22; day++) {
      const read = (text) => own.parseRelative(text, { now: `2026-06-${day}T12:00Z` }).getUTCDate()
      expect([read(coming), read(recent)]).toEqual([22, day === 15 ? 8 : 15])
    }
  })

  it.each([
    ['tr', 'cuma', '2026-06-19'],
    ['id', 'minggu', '2026-06-21'],
    ['de', 'bis Freitag', '2026-06-19'],
    ['id', 'minggu jam 12', '2026-06-21'],
    ['sv', 'nästa mån.', '2026-07-18'],
    ['ja', '今週の月曜日', '2026-06-15'],
    ['en', 'Friday after next', '2026-07-03'],
  ])('%s %j is %s in the future tense', (locale, text, day) => {
    expect(withTable(locale).parseRelative(text, { tense: 'future' })).toEqual(new Date(`${day}T12:00Z`))
  })
})

describe('periods', () => {
  const startOf = (time, unit) => {
    const days = { year: time.dayOfYear - 1, month: time.day - 1, week: time.dayOfWeek - 1, day: 0 }[unit]
    return time.toPlainDate().subtract({ days })
  }

  it('start and end where Temporal says', () => {
    const anyWord = fc.constantFrom(['last', -1], ['this', 0], ['next', 1])
    const anyUnit = fc.constantFrom('week', 'month', 'year')
    fc.assert(
      fc.property(anyInstant, anyZone, anyWord, anyUnit, (now, timeZone, [word, count], unit) => {
        const read = (edge) =>
          core.parseRelative(`${edge} of ${word} ${unit}`, { now, timeZone, locale: 'en-GB' })
        const start = (offset) =>
          startOf(zoned(now, timeZone), unit)
            .add({ [`${unit}s`]: offset })
            .toZonedDateTime(timeZone).epochMilliseconds
        expect([+read('start'), +read('end')]).toEqual([start(count), start(count + 1) - 1])
      }),
    )
  })

  it('are added and rounded as Grafana writes them', () => {
    const anyUnit = fc.constantFrom(['y', 'year'], ['M', 'month'], ['w', 'week'], ['d', 'day'])
    fc.assert(
      fc.property(
        anyInstant,
        anyZone,
        fc.nat(30),
        anyUnit,
        anyUnit,
        (now, timeZone, count, added, rounded) => {
          const earlier = zoned(now, timeZone).subtract({ [`${added[1]}s`]: count })
          const read = (text) => core.parseRelative(text, { now, timeZone, locale: 'en-GB' }).getTime()
          expect(read(`now-${count}${added[0]}`)).toBe(earlier.epochMilliseconds)
          expect(read(`now-${count}${added[0]}/${rounded[0]}`)).toBe(
            startOf(earlier, rounded[1]).toZonedDateTime(timeZone).epochMilliseconds,
          )
        },
      ),
    )
  })

  it.each([
    ['now+90m/h', '2026-06-18T13:00'],
    ['end of July', '2026-07-31T23:59:59.999'],
    ['end of the month at 5pm', '2026-06-30T17:00'],
    ['3 days after June 20', '2026-06-23T12:00'],
    ['2 hours before noon', '2026-06-18T10:00'],
    ['a year ago today', '2025-06-18T12:00'],
  ])('%j is %s', (text, date) => {
    expect(core.parseRelative(text)).toEqual(new Date(`${date}Z`))
  })
})

it.each([
  ['en', 'June', 'names a month but no day'],
  ['en', 'Feb 30', 'does not exist'],
  ['en', '2026-13-01', 'does not exist'],
  ['en', 'Sat, Oct 2', 'another weekday'],
  ['de', 'Freitag, 18.07.15', 'another weekday'],
  ['en', 'today, June 19', 'do not name one day'],
  ['en', 'last Tuesday of next month', 'do not name one day'],
  ['en', 'in 2 hours, Monday', 'do not name one day'],
  ['en', 'in 3 days on June 21', 'do not name one day'],
  ['en', '2 hours before tomorrow', 'add its time of day'],
  ['en', 'tomorrow morning', 'add the time of day'],
  ['en', 'tomorrow 9', 'can be an hour'],
  ['en', '3pm EST', 'name of a time zone'],
  ['en', '9:00-10:00', 'a range'],
  ['en', '5 to 6pm', 'a range'],
  ['en', 'after 3pm', '"after" is not understood before'],
  ['en', '2026-07', 'needs a month and a day'],
  ['en', '2026-07-01 09:00-17:00', 'a range'],
  ['en', 'Oct 2 1500', '"1500" is not part'],
  ['en', '2 days 3pm', 'this time of day'],
  ['en', '5', 'a number alone'],
  ['de', 'am 20. abends', 'add the time of day'],
  ['ko', '8월 20일 오후', 'add the time of day'],
  ['id', 'malam jumat jam 8', 'does not name one day'],
  ['en', 'next weekend', '"weekend" does not name one day'],
  ['es', 'fin de semana', 'does not name one day'],
  ['ja', '今週末', 'does not name one day'],
  ['en', 'tomorrow maybe', '"maybe" is not part'],
  ['de', 'Mittwoch in 2 Wochen', 'two different weekdays'],
])('%s %j is refused with its cause', (locale, text, cause) => {
  expect(errorOf(() => withTable(locale).parseRelative(text)).message).toContain(cause)
})
