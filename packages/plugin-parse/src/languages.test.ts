import { describe, expect, it } from 'vitest'
import { byTag } from '../../../locales/generator/languages'
import { builtInReading } from '../../../locales/src/built-in/reading'
import { errorOf, MODERN_LOCALES, strictCore, tableOf } from '../../../tests/support'
import { parse } from '.'

// With these lengths, half a year and six months are equal.
const create = (locale) => strictCore([parse], { locale, unitLengths: { daysPerMonth: 30 } })
const english = create('en')

/** The seconds in a text, or the code of its refusal. */
function outcome(core, text) {
  const { ok, value, error } = core.tryParseDuration(text)
  return ok ? core.toSeconds(value) : error.code
}

const DURATIONS = byTag('durations')
const SECOND_SCRIPTS = [
  ['zh-Hant', DURATIONS.zh],
  ['yue-Hans', DURATIONS.yue],
]

describe.each([...Object.entries(DURATIONS), ...SECOND_SCRIPTS])(
  '%s',
  (locale, { examples, notDurations = [] }) => {
    const core = create(locale).addLocale(tableOf(locale))

    it('reads its examples, and refuses what is no duration', () => {
      const read = Object.keys(examples).map((text) => [text, outcome(core, text)])
      expect(read).toEqual(
        Object.entries(examples).map(([text, length]) => [text, english.toSeconds(length)]),
      )
      expect(notDurations.filter((text) => core.tryParseDuration(text).ok)).toEqual([])
    })

    it('gives each listed unit its length', () => {
      const { units = {}, alone = {} } = tableOf(locale).reading
      const wrong = (lengths, count, times) =>
        Object.entries(lengths).flatMap(([length, words]) => {
          const seconds = times * english.toSeconds(/^\d/.test(length) ? length : `1 ${length}`)
          return words
            .split(',')
            .filter((word) => !(Math.abs(outcome(core, count + word) / seconds - 1) < 1e-9))
        })
      expect([...wrong(units, '3 ', 3), ...wrong(alone, '', 1)]).toEqual([])
    })
  },
)

it('reads the same with a table as with the built-in words alone', () => {
  for (const locale of MODERN_LOCALES) {
    const { units = {}, article = '', fraction = {} } = builtInReading(locale)
    const texts = [
      ...Object.values(units).flatMap((words) => words.split(',').map((word) => `3 ${word}`)),
      ...[article, ...Object.values(fraction)]
        .flatMap((words) => words.match(/[^,]+/g) ?? [])
        .map((word) => `${word} hour`),
    ]
    const [without, withTable] = [create(locale), create(locale).addLocale(tableOf(locale))]
    for (const text of texts)
      expect(withTable.toSeconds(text), `${locale} ${text}`).toBe(without.toSeconds(text))
  }
})

it("reads the forms of a table's cases", () => {
  const cases = { instrumental: { hours: { one: '{0} hourly', other: '{0} hourlies' } } }
  const core = create('en').addLocale({ ...tableOf('en'), cases })
  expect(core.parseDuration('2 hourlies')).toEqual({ hours: 2 })
  expect(create('ro').addLocale(tableOf('ro')).parseDuration('unei ore')).toEqual({ hours: 1 })
})

it('says when a table may help', () => {
  const messageOf = (core, text) => errorOf(() => core.parseDuration(text)).message
  expect(messageOf(create('de-AT'), 'zwei Wochen')).toContain("loadLocale('de-AT')")
  expect(messageOf(create('ru'), 'час')).toContain("loadLocale('ru')")
  expect(messageOf(create('de'), '1:75:00')).not.toContain('table')
  expect(messageOf(create('de').addLocale(tableOf('de')), 'viele Wochen')).not.toContain('table')
  expect(messageOf(create('en'), 'many weeks')).not.toContain('table')
  // Intl has Luxembourgish, but there is no table to load.
  expect(messageOf(create('lb'), 'zwou Wochen')).not.toContain('loadLocale')
})

it('takes no past, no word for a day and no weekday for a duration', () => {
  const textsIn = (value) => (typeof value === 'string' ? [value] : Object.values(value).flatMap(textsIn))
  const read = MODERN_LOCALES.flatMap((locale) => {
    const table = tableOf(locale)
    if (!table.relative) return []
    const { past, days, now } = table.relative
    const { format } = new Intl.DateTimeFormat(locale, { weekday: 'long' })
    const weekdays = [1, 2, 3, 4, 5, 6, 7].map((day) => format(new Date(2026, 0, day)))
    const core = create(locale).addLocale(table)
    return textsIn([past.long, days.long, now.long, weekdays])
      .map((text) => text.replace('{0}', '3'))
      .filter((text) => !text.startsWith('-') && core.tryParseDuration(text).ok)
  })
  // Tamil's "tomorrow" is also what CLDR writes for one day in the accusative.
  expect(read.filter((text) => text !== 'நாளை')).toEqual([])
})

it.each([
  ['en', 'one point five hours', { hours: 1.5 }],
  ['en', 'zero point two five seconds', { seconds: 0.25 }],
  ['de', 'zwölf Komma sieben Tage', { days: 12.7 }],
  ['fr', 'deux virgule soixante-quinze heures', { hours: 2.75 }],
  ['it', 'tre virgola due secondi', { seconds: 3.2 }],
  ['ja', '二点五時間', { hours: 2.5 }],
])('reads the decimals in %s %j', (locale, text, fields) => {
  const core = locale === 'en' ? english : create(locale).addLocale(tableOf(locale))
  expect(core.parseDuration(text)).toEqual(fields)
})

it('refuses other decimals in words, and does not read a part of them', () => {
  for (const text of ['one point three three hours', 'one point five five hours', 'one point fifteen hours'])
    expect(english.tryParseDuration(text).ok, text).toBe(false)
})

it('does not take the Greek 1½ for a half, without the table that has it', () => {
  expect(create('el').tryParseDuration('μιάμιση ώρα').ok).toBe(false)
  expect(create('el').parseDuration('μία μισή ώρα')).toEqual({ hours: 0.5 })
})
