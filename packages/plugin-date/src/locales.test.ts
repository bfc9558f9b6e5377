import { createRequire } from 'node:module'
import { format } from 'date-fns'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { byTag } from '../../../locales/generator/languages'
import {
  anyInstant,
  BUILT_IN_LOCALES,
  errorOf,
  MODERN_LOCALES,
  plainSpaces,
  SAME_CLDR,
  strictCore,
  tableOf,
  withIntl,
} from '../../../tests/support'
import { date } from '.'

const require = createRequire(import.meta.url)
const moment = require('moment')
const core = strictCore([date], { now: '2026-06-15T12:00Z' })
const withTable = (locale) =>
  strictCore([date], { locale, now: '2026-06-15T12:00Z' }).addLocale(tableOf(locale))

describe('ordinal days', () => {
  const DAYS = Array.from({ length: 31 }, (_, index) => new Date(2026, 0, index + 1))
  const IN_MOMENT = { hy: 'hy-am', no: 'nb', zh: 'zh-cn' }
  const IN_DATE_FNS = { en: 'en-US', fa: 'fa-IR', no: 'nb', zh: 'zh-CN' }
  const dateFnsLocale = (tag) =>
    `./locale/${tag}` in require('date-fns/package.json').exports &&
    require(`date-fns/locale/${tag}`)[tag.replace('-', '')]
  /** Neither has Sorbian or Cantonese, and Moment's Irish suffixes are those of its Scottish Gaelic. */
  const UNCHECKED = ['dsb', 'hsb', 'yue', 'ga']
  const affixes = (text) => text.replace(/\p{Nd}+/u, '#')

  it.each(Object.keys(byTag('ordinals')).filter((language) => !UNCHECKED.includes(language)))(
    'in %s are those of Moment or date-fns, and are read back',
    (language) => {
      const source = withTable(language).with({ timeZone: undefined })
      const locale = dateFnsLocale(IN_DATE_FNS[language] ?? language)
      for (const day of DAYS) {
        const ours = source.formatDate(day, 'do')
        const theirs = [
          moment(day)
            .locale(IN_MOMENT[language] ?? language)
            .format('Do'),
        ]
        if (locale) theirs.push(format(day, 'do', { locale }))
        expect(theirs.map(affixes)).toContain(affixes(ours))
        expect(source.parseDate(`${ours} 1 2026`, 'do M yyyy')).toEqual(day)
      }
    },
  )

  it('differ from other ordinals, and stay plain without a table', () => {
    expect(withTable('fr').formatDate('2026-02-02', 'do Mo Qo')).toBe('2 2e 1er')
    expect(withTable('ja').formatDate('2026-02-02', 'do Mo')).toBe('2日 2')
    expect(core.formatDate('2026-02-01', 'do', { locale: 'fr' })).toBe('1')
  })

  it.each([
    ['de', '1 Juni', 'do MMMM'],
    ['de', '1. Juni', 'do. MMMM'],
    ['es', '1.º junio', 'do MMMM'],
    ['ko', '6월 1일', 'MMM do일'],
  ])('in %s, %j is read by %j', (locale, text, pattern) => {
    expect(withTable(locale).parseDate(text, pattern)).toEqual(new Date('2026-06-01'))
  })
})

describe.runIf(SAME_CLDR)('macros', () => {
  const MOMENTS = [
    Date.UTC(2026, 0, 2, 3, 4, 5),
    Date.UTC(2026, 4, 24, 12, 30),
    Date.UTC(2026, 11, 31, 20, 45),
  ]
  const all = (source, locale, pattern) =>
    MOMENTS.map((epochMs) => plainSpaces(source.formatDate(epochMs, pattern, { locale })))
  const MACROS = 'P|PP|PPP|PPPP|p|pp|Pp|PPpp|PPPp|PPPPp|G|Y ww e'

  it.each(MODERN_LOCALES)('in %s are alike from Intl and the table', async (locale) => {
    const pattern = `${MACROS}|GGGG|GGGGG|B`
    expect(await withIntl(undefined, () => all(withTable(locale), locale, pattern))).toEqual(
      all(core, locale, pattern),
    )
  })

  /** Intl has a slash before Azerbaijani times, an English "at" in Assamese, "PM" in Korean, and "13:5" in Yoruba. */
  const MENDED = ['as', 'az', 'ko', 'yo']

  it.each(MODERN_LOCALES.filter((locale) => !MENDED.includes(locale)))(
    'in %s are what raw Intl prints',
    (locale) => {
      const raw = (options) => {
        const { format } = new Intl.DateTimeFormat(locale, {
          ...options,
          timeZone: 'UTC',
          calendar: 'gregory',
        })
        return MOMENTS.map(format).map(plainSpaces)
      }
      expect(all(core, locale, 'PP')).toEqual(raw({ dateStyle: 'medium' }))
      expect(all(core, locale, 'PPPPpp')).toEqual(raw({ dateStyle: 'full', timeStyle: 'medium' }))
    },
  )

  it.each(BUILT_IN_LOCALES)('built in for %s are those of its table', async (locale) => {
    await withIntl(undefined, () =>
      expect(all(core, locale, MACROS)).toEqual(all(withTable(locale), locale, MACROS)),
    )
  })

  it('follow the hour cycle of the tag', () => {
    for (const source of [core, withTable('en')])
      expect(source.formatDate(MOMENTS[2], 'p', { locale: 'en-u-hc-h23' })).toBe('20:45')
  })
})

it('a table without the newer fields takes them from Intl, or else from the root', async () => {
  const { months, weekdays } = tableOf('de').names
  const source = strictCore([date], { locale: 'de' }).addLocale({
    ...tableOf('de'),
    names: { months, weekdays },
  })
  const write = () => source.formatDate('2026-06-01', 'P G do')
  expect([write(), await withIntl(undefined, write)]).toEqual(['01.06.2026 n. Chr. 1', '2026-06-01 CE 1'])
})

describe('calendars', () => {
  it.each([
    ['th', 'buddhist'],
    ['fa', 'persian'],
    ['en', 'persian'],
    ['de', 'buddhist'],
  ])('%s counts in the %s one as Intl does, both ways', (language, calendar) => {
    const locale = `${language}-u-ca-${calendar}`
    const raw = new Intl.DateTimeFormat(locale, {
      era: 'short',
      year: 'numeric',
      month: 'long',
      day: 'numeric',
      timeZone: 'UTC',
    })
    fc.assert(
      fc.property(fc.constantFrom(core, withTable(language)), anyInstant, (source, epochMs) => {
        const parts = Object.fromEntries(raw.formatToParts(epochMs).map(({ type, value }) => [type, value]))
        const text = source.formatDate(epochMs, 'd MMMM y G', { locale })
        expect(text).toBe(`${parts.day} ${parts.month} ${parts.year} ${parts.era}`)
        for (const pattern of ['d MMMM y G', 'yy/M/d', 'y DDD', 'Y w e', 'PPPP']) {
          const read = source.parseDate(source.formatDate(epochMs, pattern, { locale }), pattern, { locale })
          expect(read.getTime()).toBe(epochMs - (epochMs % 86_400_000))
        }
      }),
      { numRuns: fc.readConfigureGlobal().numRuns / 10 },
    )
  })

  it('need no Intl with their tables, nor for numbers', async () => {
    await withIntl(undefined, () => {
      expect(withTable('th').formatDate('2026-06-01', 'PPP', { locale: 'th-u-ca-buddhist' })).toBe(
        '1 มิถุนายน พ.ศ. 2569',
      )
      expect(withTable('fa').formatDate('2025-04-01', 'd MMMM y', { locale: 'fa-u-ca-persian' })).toBe(
        '۱۲ فروردین ۱۴۰۴',
      )
      const lenient = core.with({ onError: () => {} })
      expect(lenient.parseDate('10/10/2561', 'd/M/y', { locale: 'th-u-ca-buddhist' })).toEqual(
        new Date('2018-10-10'),
      )
    })
  })

  it('check a date against their own months', () => {
    const locale = 'en-u-ca-persian'
    expect(core.parseDate('1404/2/31', 'y/M/d', { locale })).toEqual(new Date('2025-05-21'))
    expect(core.parseDate('1/1', 'M/d', { locale })).toEqual(new Date('2026-03-21'))
    expect(errorOf(() => core.parseDate('1404/12/30', 'y/M/d', { locale })).code).toBe('invalid-date')
    expect(core.convertDate('12/30', 'M/d', 'd MMMM', { locale })).toBe('30 Esfand')
  })

  it('are Gregorian unless the tag names another, and any third kind is not read', () => {
    expect(
      ['th', 'fa-u-nu-latn', 'he-u-ca-hebrew'].map((locale) =>
        core.formatDate('2026-06-01', 'y', { locale }),
      ),
    ).toEqual(['2026', '2026', '5786'])
    for (const locale of ['he-u-ca-hebrew', 'ar-u-ca-islamic-umalqura', 'ja-u-ca-japanese'])
      expect(errorOf(() => core.parseDate('1447', 'y', { locale })).code).toBe('invalid-locale')
  })
})
