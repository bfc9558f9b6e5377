import { add, formatDistanceStrict } from 'date-fns'
import * as dateFnsLocales from 'date-fns/locale'
import moment from 'moment/min/moment-with-locales'
import { expect, it } from 'vitest'
import { byTag } from '../../../../locales/generator/languages'
import { strictCore, tableOf } from '../../../../tests/support'
import { parse } from '..'

const NOW = new Date('2026-06-18T12:00Z')
const EVERYDAY_MOMENTS = byTag('moments')
const LANGUAGES = Object.keys(EVERYDAY_MOMENTS)
const english = strictCore([parse], { now: NOW })
const cores = new Map(
  LANGUAGES.map((locale) => [locale, strictCore([parse], { now: NOW, locale }).addLocale(tableOf(locale))]),
)

it.each(LANGUAGES)('reads the examples of %s', (language) => {
  const core = cores.get(language)
  for (const [text, inEnglish] of Object.entries(EVERYDAY_MOMENTS[language].examples))
    expect(core.parseRelative(text), text).toEqual(english.parseRelative(inEnglish))
})

it('has the words for more than 40 languages, each pattern with one place for its main part', () => {
  const patterns = Object.values(EVERYDAY_MOMENTS).flatMap(({ words }) =>
    [
      words.past,
      words.pastByUnit,
      words.future,
      words.about,
      words.on,
      words.coming,
      words.recent,
      words.dayOfMonth,
      words.after,
      words.before,
      words.minutesPast,
      words.minutesTo,
      ...Object.values(words.minutes ?? {}),
      ...Object.values(words.nearby ?? {}),
    ].flat(),
  )
  expect(LANGUAGES.length).toBeGreaterThan(40)
  expect(patterns.filter((pattern) => pattern && pattern.split('{0}').length !== 2)).toEqual([])
})

const DISTANCES = ['minute', 'hour', 'day', 'month', 'year'].flatMap((unit) =>
  [-5, -1, 1, 2].map((count) => [unit, add(NOW, { [`${unit}s`]: count })]),
)

const PEERS = {
  Moment(language) {
    const name = { zh: 'zh-cn', pa: 'pa-in' }[language] ?? language
    return moment.locales().includes(name) && ((_, date) => moment(date).locale(name).from(NOW))
  },
  'date-fns'(language) {
    const locale = Object.values(dateFnsLocales).find(
      ({ code }) => code === ({ zh: 'zh-CN', fa: 'fa-IR' }[language] ?? language),
    )
    return locale && ((unit, date) => formatDistanceStrict(date, NOW, { locale, unit, addSuffix: true }))
  },
}

it.each(Object.keys(PEERS))('reads what the translators of %s wrote, and misreads none', (peer) => {
  const tally = { read: 0, refused: 0, misread: [] }
  for (const language of LANGUAGES) {
    const write = PEERS[peer](language)
    const core = cores.get(language)
    for (const [unit, date] of write ? DISTANCES : []) {
      const text = write(unit, date)
      try {
        // The peers count in the host's zone, so a change of its clocks may put them an hour out.
        const tolerance = unit === 'minute' || unit === 'hour' ? 0 : 3_600_000
        if (Math.abs(core.parseRelative(text) - date) <= tolerance) tally.read++
        else tally.misread.push(`${language}: ${text}`)
      } catch {
        tally.refused++
      }
    }
  }
  expect(tally.misread).toEqual([])
  expect(tally.read / (tally.read + tally.refused)).toBeGreaterThan(0.9)
})
