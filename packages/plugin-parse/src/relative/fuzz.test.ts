import fc from 'fast-check'
import { expect, it, vi } from 'vitest'
import { strictCore, tableOf } from '../../../../tests/support'
import { parse } from '..'
import { readDurationIn } from '../duration/read-text'

vi.mock('../duration/read-text', { spy: true })

const SEEDS = {
  en: ['about 2 hours ago', 'in 1h30', 'now - 1d + 2h', 'next Monday at 3:32 PM', 'April 9, 2024 at noon'],
  de: ['vor 2 Jahren und 4 Monaten', 'morgen um 9 Uhr 30', '22. Juni 2025'],
  ru: ['через полтора часа', 'в прошлую пятницу в 7 вечера'],
  zh: ['大约一个半小时之前', '下周一下午3点30分', '2025年6月22日'],
  'ar-EG': ['قبل ساعتين و٣٠ دقيقة', 'غدًا في ٣:٣٢ م'],
  hy: ['1 ժամ 30 րոպեից'],
  fa: ['۱ تیر ۱۴۰۴', '۲ ساعت پیش'],
}
const core = strictCore([parse], { now: '2026-06-18T12:00Z', timeZone: 'America/New_York' })
for (const tag of Object.keys(SEEDS)) core.addLocale(tableOf(tag))

const anyPiece = fc.oneof(
  fc.constantFrom(
    '-',
    '+',
    '.',
    ',',
    ':',
    ' ',
    "'",
    '0',
    '99999999999',
    '1e308',
    '{0}',
    '$&',
    '½',
    '\ud800',
    '\u200f',
  ),
  fc.constantFrom(...Object.values(SEEDS).flatMap((texts) => texts.flatMap((text) => text.split(' ')))),
  fc.string({ unit: 'binary', maxLength: 2 }),
)
const anyEdit = fc.tuple(fc.nat(40), fc.nat(4), anyPiece)
const edited = (text, [place, removed, piece]) =>
  text.slice(0, place % (text.length + 1)) + piece + text.slice((place % (text.length + 1)) + removed)
const anySeed = fc.constantFrom(
  ...Object.entries(SEEDS).flatMap(([locale, texts]) => texts.map((text) => [locale, text])),
)

function outcomeOf(text, options) {
  try {
    return core.parseRelative(text, options)
  } catch (error) {
    return error
  }
}

it('gives a valid Date, or an error with a position in the text, for any mutation of a valid one', () => {
  const anyTense = fc.constantFrom(undefined, 'past', 'future')
  fc.assert(
    fc.property(anySeed, fc.array(anyEdit, { maxLength: 3 }), anyTense, ([locale, seed], edits, tense) => {
      const text = edits.reduce(edited, seed)
      const outcome = outcomeOf(text, { locale, tense })
      if (outcome instanceof Date) return !Number.isNaN(outcome.getTime())
      expect(outcome.name, outcome.stack).toBe('TimewordsError')
      expect(outcome.index).toBeGreaterThanOrEqual(0)
      expect(outcome.index).toBeLessThanOrEqual(text.length)
    }),
    { numRuns: fc.readConfigureGlobal().numRuns * 2 },
  )
})

it('hands the duration parser each character a bounded number of times, however the text repeats', () => {
  fc.assert(
    fc.property(anySeed, anyPiece, fc.nat(40), ([locale, seed], piece, place) => {
      const run = `${piece} `.repeat(1000).slice(0, 1000 - seed.length)
      vi.mocked(readDurationIn).mockClear()
      outcomeOf(edited(seed, [place, 0, run]), { locale })
      const { calls } = vi.mocked(readDurationIn).mock
      expect(calls.reduce((sum, [, , start, end]) => sum + end - start, 0)).toBeLessThan(40_000)
    }),
    { numRuns: 150 },
  )
})
