import { DurationFormat } from '@formatjs/intl-durationformat'
import { describe, expect, it, vi } from 'vitest'
import {
  errorOf,
  MODERN_LOCALES,
  SAME_CLDR,
  strictCore,
  tableOf,
  WIDTHS,
  withIntl,
} from '../../../tests/support'
import { humanize } from '.'

const core = strictCore([humanize])
const withTable = (tag, settings) =>
  strictCore([humanize], { locale: tag, ...settings }).addLocale(tableOf(tag))
const TIME = { hours: 2, minutes: 30 }

describe('formatStyle', () => {
  it.each([
    [{ formatStyle: 'long' }, '2 hours, 30 minutes'],
    [{ formatStyle: 'narrow' }, '2h 30m'],
    [{ formatStyle: 'narrow', listStyle: 'long' }, '2h and 30m'],
    [{ formatStyle: 'long', unitDisplay: 'short' }, '2 hr, 30 min'],
    [{ formatStyle: 'long', locale: 'ja' }, '2時間30分'],
    [{ formatStyle: 'short', locale: 'ja' }, '2 時間 30 分'],
  ])('%j', (options, expected) => {
    expect(core.humanize(TIME, options)).toBe(expected)
  })

  // Long Japanese has no spaces, and the narrow units that read as another's are wider.
  const OWN = { long: ['ja'], short: [], narrow: ['am', 'chr'] }
  it.runIf(SAME_CLDR).each(WIDTHS)("%s is Intl.DurationFormat's style", (style) => {
    for (const locale of MODERN_LOCALES.filter((tag) => !OWN[style].includes(tag))) {
      const standard = new DurationFormat(locale, { style })
      for (const fields of [TIME, { days: 1, hours: 21, minutes: 5, seconds: 2 }]) {
        expect(core.humanize(fields, { locale, formatStyle: style }), locale).toBe(standard.format(fields))
      }
    }
  })

  it('is checked even where the other two override it', () => {
    const options = { formatStyle: 'digital', unitDisplay: 'long', listStyle: 'long' }
    expect(errorOf(() => core.humanize(1, options)).code).toBe('invalid-option')
  })
})

it.each([
  ['ko', '2시간 30분'],
  ['zh-TW', '2 小時 30 分鐘'],
  ['zh-HK', '2 小時 30 分鐘'],
  ['yue', '2 小時 30 分鐘'],
  ['th', '2 ชั่วโมง และ 30 นาที'],
  ['cy', '2 awr, 30 munud'],
  ['zh', '2小时和30分钟'],
  ['ja', '2時間と30分'],
])('%s joins a duration as %s, from Intl and from its table', (locale, expected) => {
  expect([core.humanize(TIME, { locale }), withTable(locale).humanize(TIME)]).toEqual([expected, expected])
})

it('says Spanish "e" before a label with an i sound', () => {
  expect(core.humanize(TIME, { locale: 'es', labels: { minutes: 'instantes' } })).toBe('2 horas e instantes')
})

describe('case', () => {
  it.each([
    ['de', 'dative', { years: 2, days: 1 }, '2 Jahren und 1 Tag'],
    ['ru', 'accusative', { minutes: 21 }, '21 минуту'],
    ['ru', 'genitive', { hours: 2 }, '2 часов'],
    ['pl', 'instrumental', { days: 5 }, '5 dniami'],
    ['de', 'partitive', { days: 3 }, '3 Tage'],
    ['de', 'nominative', { days: 3 }, '3 Tage'],
  ])('%s %s', (tag, name, fields, expected) => {
    const speaker = withTable(tag)
    const parts = speaker.humanizeToParts(fields, { case: name })
    expect([speaker.humanize(fields, { case: name }), parts.map((part) => part.value).join('')]).toEqual([
      expected,
      expected,
    ])
  })

  it("comes from the language's table in a region that Intl serves, but never from another script's", () => {
    expect(withTable('de').humanize({ days: 3 }, { locale: 'de-AT', case: 'dative' })).toBe('3 Tagen')
    expect(
      errorOf(() => withTable('sr').humanize(1, { locale: 'sr-Latn', case: 'genitive' })).message,
    ).toContain('sr-Latn')
  })

  it('leaves short units and labels as they are', () => {
    const german = withTable('de', {})
    expect(german.humanize({ days: 3 }, { case: 'dative', unitDisplay: 'short' })).toBe('3 Tg.')
    expect(german.humanize({ days: 3 }, { case: 'dative', labels: { days: '{0} T' } })).toBe('3 T')
  })

  it('is silent in a language without it, and reported where only the table has it', async () => {
    const onError = vi.fn()
    const say = (locale) => core.with({ onError }).humanize({ days: 3 }, { locale, case: 'dative' })
    expect([say('en'), say('fi'), onError.mock.calls.length]).toEqual(['3 days', '3 päivää', 0])
    expect([say('de'), await withIntl(undefined, () => say('de'))]).toEqual(['3 Tage', '3 Tage'])
    expect(onError.mock.calls.map(([error]) => error.code)).toEqual(['invalid-locale', 'invalid-locale'])
  })

  it.each(['dativ', 'constructor', null, 3])('%j throws', (name) => {
    expect(errorOf(() => core.humanize(1, { case: name })).code).toBe('invalid-option')
  })
})
