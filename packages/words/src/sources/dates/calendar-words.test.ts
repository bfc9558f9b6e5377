import { describe, expect, it } from 'vitest'
import {
  BUILT_IN_LOCALES,
  MODERN_LOCALES,
  plainSpaces,
  SAME_CLDR,
  TABLE_TAGS,
  tableOf,
  withIntl,
} from '../../../../../tests/support'
import { findCalendar } from '../../../../time/src/calendar/calendars'
import { parseTag } from '../../locale/tag'
import { calendarWords, HOUR_CYCLES } from './calendar-words'

/** Every hour and month, and so every weekday, with days of one and two digits. */
const WALLS = Array.from({ length: 24 }, (_, index) => Date.UTC(2024, index, index + 1, index, 5))
const STYLES = ['withYear', 'withoutYear', 'withWeekday']

/** All that a source says, but for the weekday phrases, which Intl lacks. */
const everything = (words, hourCycles = HOUR_CYCLES) =>
  WALLS.map((wall, hour) =>
    [
      ...STYLES.map((style) => words.date(wall, style)),
      ...[undefined, ...hourCycles]
        .map((hourCycle) => words.time(wall, hourCycle))
        .flatMap((time) => [time, words.dayAtTime(time)]),
      words.weekday(hour % 7),
      hourCycles.includes('h12') && words.dayPeriod(hour),
      words.firstDay,
      findCalendar(words.calendarName)?.dateOf(0).year,
    ].join(' | '),
  )

const fromTable = (locale) => calendarWords.fromTable(tableOf(locale.split('-u-')[0]), parseTag(locale))
const fromIntl = (locale) => calendarWords.fromIntl(parseTag(locale))

describe.runIf(SAME_CLDR)('Intl gives the words of', () => {
  it.each(TABLE_TAGS)('the %s table', async (locale) => {
    // Only its table has AM and PM on Cameroon's twelve-hour clock.
    const hourCycles = locale === 'fr-CM' ? ['h23', 'h24'] : HOUR_CYCLES
    const withoutIntl = await withIntl(undefined, () => everything(fromTable(locale), hourCycles))
    expect(everything(fromIntl(locale), hourCycles)).toEqual(withoutIntl)
  })

  it.each(BUILT_IN_LOCALES)('the built-in %s', (locale) => {
    const builtIn = calendarWords.fromTable(calendarWords.builtIn(locale), parseTag(locale))
    expect(everything(builtIn)).toEqual(everything(fromIntl(locale)))
  })

  it.each([
    'de-u-hc-h12',
    'ja-u-hc-h12',
    'en-u-hc-h24',
    'en-u-hc-none',
    'en-u-nu-deva',
    'ar-u-nu-arab',
    'th-u-nu-thai',
    'th-u-ca-gregory',
    'th-u-ca-persian',
    'fa-u-ca-iso8601',
    'fa-u-ca-persian-nu-latn',
    'en-u-ca-buddhist',
    'ar-u-ca-islamic-umalqura',
  ])('a table for %s', (locale) => {
    expect(everything(fromTable(locale))).toEqual(everything(fromIntl(locale)))
  })
})

describe.runIf(SAME_CLDR)('what is learned from Intl', () => {
  const MENDED = ['ko', 'ps', 'yo']

  it.each(MODERN_LOCALES.filter((locale) => !MENDED.includes(locale)))(
    'is what raw Intl prints in %s',
    (locale) => {
      const words = fromIntl(locale)
      const raw = (options) =>
        WALLS.map(new Intl.DateTimeFormat(locale, { ...options, timeZone: 'UTC' }).format).map(plainSpaces)
      const ours = (write) => WALLS.map(write).map(plainSpaces)
      expect(ours((wall) => words.date(wall, 'withYear'))).toEqual(
        raw({ dateStyle: 'long' }).map((date) => (locale === 'fr' ? date.replace(/^1 /, '1er ') : date)),
      )
      expect(ours((wall) => words.time(wall))).toEqual(raw({ timeStyle: 'short' }))
    },
  )
})

describe('every table', () => {
  const calendars = TABLE_TAGS.map((tag) => ({ tag, ...tableOf(tag).calendar }))
  const tagsWhere = (test) => calendars.filter(test).map(({ tag }) => tag)
  const textOf = ({ tag, dayPeriods, ownCalendar, ...texts }) =>
    Object.values({ ...texts, ...ownCalendar, name: '' })
      .flat(2)
      .join(' ')
      .replace(/\{[^}]*\}/g, '')

  it('has none of the root’s English', () => {
    const isEnglish = ({ tag }) => /^(en|hi-Latn)\b/.test(tag)
    expect(
      tagsWhere(
        (calendar) => !isEnglish(calendar) && /\b(last|this|next) [A-Z]|\bat\b|M\d\d/.test(textOf(calendar)),
      ),
    ).toEqual([])
  })

  it('keeps Latin letters out of other scripts', () => {
    const isLatin = ({ weekdays }) => /[a-z]/i.test(weekdays.join(''))
    expect(tagsWhere((calendar) => !isLatin(calendar) && /[a-z]/i.test(textOf(calendar)))).toEqual([])
  })

  it('has no brackets or slashes, but for the endings that Basque leaves open', () => {
    expect(tagsWhere((calendar) => /[()[\]/]/.test(textOf(calendar)))).toEqual(['eu'])
  })

  it('pads minutes, and tells the halves of the day apart', () => {
    const isClear = (time) => time.includes('{minute:2}') && /hour1/.test(time) === /Period/.test(time)
    expect(tagsWhere(({ time, time12, time24 }) => ![time, time12, time24].every(isClear))).toEqual([])
  })
})

it('makes at most six formatters for a locale, and none once it knows them', async () => {
  let made = 0
  class Counted extends Intl.DateTimeFormat {
    constructor(locale, options) {
      super(locale, options)
      if (locale === 'sv') made++
    }
  }
  await withIntl({ DateTimeFormat: Counted }, () => {
    const words = fromIntl('sv')
    everything(words, [])
    expect(made).toBe(6)
    everything(words, [])
    expect(made).toBe(6)
  })
})
