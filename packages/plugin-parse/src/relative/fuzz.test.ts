import fc from 'fast-check'
import { expect, it, vi } from 'vitest'
import { strictCore, tableOf } from '../../../../tests/support'
import { parse } from '..'
import { readDurationIn } from '../duration/read-text'

vi.mock('../duration/read-text', { spy: true })

const SEEDS = {
  en: [
    'about 2 hours ago',
    'in 1h30',
    'now - 1d + 2h',
    'next Monday at 3:32 PM',
    'April 9, 2024 at noon',
    'a quarter to 5 pm UTC+2',
    'a week from the 4th of July',
    'end of next month',
    'now-1M/d',
    '2026-07-01 14:00',
    'in 3 days at midnight',
  ],
  de: [
    'vor 2 Jahren und 4 Monaten',
    'morgen um 9 Uhr 30',
    '22. Juni 2025',
    'Freitag, 18.07.14',
    'am Montag um 10 vor halb 9 abends',
  ],
  fr: ['15h30', 'après 2 heures', 'mardi de la semaine prochaine à midi moins le quart'],
  ru: ['через полтора часа', 'в прошлую пятницу в 7 вечера', 'двадцать первого августа в 15 часов'],
  zh: ['大约一个半小时之前', '下周一下午3点30分', '2025年6月22日', '十二月二十五日晚上八点半'],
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

it('gives the same result for a day and a time in any order, letter case and spacing', () => {
  const anyDay = fc.constantFrom(
    'tomorrow',
    'next Monday',
    'Oct 2',
    'on 4 July 2027',
    'Tuesday of next week',
    'in 3 days',
  )
  const anyTime = fc.constantFrom('at 3pm', '18:30', 'at half past 8 in the evening', 'noon', '9 am UTC')
  const anyGap = fc.constantFrom(' ', ', ', '  ', '\u00a0')
  fc.assert(
    fc.property(anyDay, anyTime, anyGap, fc.boolean(), (day, time, gap, isUpperCase) => {
      const text = `${time}${gap}${day}`
      expect(outcomeOf(isUpperCase ? text.toUpperCase() : text)).toEqual(core.parseRelative(`${day} ${time}`))
    }),
  )
})

it('refuses a text with two days or two times', () => {
  const anyTwo = (...texts) => fc.shuffledSubarray(texts, { minLength: 2, maxLength: 2 })
  const days = anyTwo('yesterday', 'next Monday', 'Oct 2', '2027-07-04', 'end of the year')
  const times = anyTwo('3pm', '18:30', 'half past 8 in the evening', 'at 9:15')
  fc.assert(
    fc.property(fc.oneof(days, times), fc.constantFrom(' ', ' to ', ' - ', ' and '), (texts, joint) => {
      expect(outcomeOf(texts.join(joint)).name, texts.join(joint)).toBe('TimewordsError')
    }),
  )
})
