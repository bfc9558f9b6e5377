import { relative } from '@timewords/plugin-relative'
import { parseTag } from '@timewords/words/locale/tag'
import { relativeWords } from '@timewords/words/sources/relative-words'
import { describe, expect, it } from 'vitest'
import { correctionsFor } from '../../../locales/generator/cldr/corrections'
import { withoutCorrections } from '../../../locales/generator/sections/phrases'
import {
  BUILT_IN_LOCALES,
  COUNTS,
  MODERN_LOCALES,
  plainSpaces,
  SAME_CLDR,
  strictCore,
  tableOf,
  UNITS,
  WIDTHS,
  withIntl,
} from '../../../tests/support'
import { date } from '../../plugin-date/src'

const create = () => strictCore([relative, date], { now: '2026-06-18T12:00:00Z' })
const core = create()
const RELATIVE_UNITS = UNITS.slice(0, 7)
const SIGNED_COUNTS = COUNTS.flatMap((count) => [count, -count])

const phrases = (words) =>
  WIDTHS.flatMap((width) => [
    ...RELATIVE_UNITS.flatMap((_, unit) => SIGNED_COUNTS.map((count) => words.pattern(width, unit, count))),
    ...[-2, -1, 0, 1, 2].map((offset) => words.day(width, offset) ?? ''),
    words.now(width),
  ])

const MOMENTS = Array.from({ length: 12 }, (_, month) => Date.UTC(2024, month, month + 1, month * 2 + 1, 5))

// Intl's Persian dates use the standalone month.
const names = (source, locale) =>
  MOMENTS.map((moment) =>
    plainSpaces(source.formatDate(moment, locale === 'fa' ? 'LLLL a' : 'LLLL MMMM a', { locale })),
  )

describe.runIf(SAME_CLDR)('relative phrases', () => {
  // In Igbo and Yoruba, Intl has only the signs of CLDR's root.
  it.each(MODERN_LOCALES.filter((locale) => !['ig', 'yo'].includes(locale)))(
    'in %s are what raw Intl prints',
    (locale) => {
      const raw = new Intl.RelativeTimeFormat(locale)
      for (const count of SIGNED_COUNTS) {
        // Hebrew's repeats some counts in brackets.
        expect(core.relative(count * 3_600_000, { locale, now: 0, largestUnit: 'hours' })).toBe(
          raw.format(count, 'hour').replace(/ \(\d\)$/, ''),
        )
      }
    },
  )

  it.each(MODERN_LOCALES)('from the %s table are those of Intl', (locale) => {
    const tag = parseTag(locale)
    const fromIntl = phrases(relativeWords.fromIntl(tag))
    // Intl's path refuses the root's English words, which in a table are corrected instead.
    const fromTable = phrases(relativeWords.fromTable(withoutCorrections(tableOf(locale)), tag)).map(
      (text, index) =>
        locale !== 'en' && /^(now|yesterday|today|tomorrow)$/.test(text) ? fromIntl[index] : text,
    )
    expect(fromTable).toEqual(fromIntl)
  })

  const uncorrected = BUILT_IN_LOCALES.filter((tag) => correctionsFor('dateFields', tag).length === 0)
  it.each(uncorrected)('built in for %s are those of Intl', (locale) => {
    const tag = parseTag(locale)
    const builtIn = relativeWords.fromTable(relativeWords.builtIn(locale), tag)
    expect(phrases(builtIn).map(plainSpaces)).toEqual(phrases(relativeWords.fromIntl(tag)).map(plainSpaces))
  })
})

describe.runIf(SAME_CLDR)('names in dates', () => {
  it.each(MODERN_LOCALES)('from the %s table are those of Intl', async (locale) => {
    const fromTable = await withIntl(undefined, () => names(create().addLocale(tableOf(locale)), locale))
    expect(fromTable).toEqual(names(core, locale))
  })

  it.each(BUILT_IN_LOCALES)('built in for %s are those of Intl', async (locale) => {
    const all = () => [
      names(core, locale),
      MOMENTS.map((moment) => core.formatDate(moment, 'MMMM MMM EEEE EEE EEEEE a', { locale })),
    ]
    expect(await withIntl(undefined, all)).toEqual(all())
  })
})
