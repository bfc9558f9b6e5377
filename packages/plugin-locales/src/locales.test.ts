import { humanize } from '@timewords/plugin-humanize'
import { afterEach, expect, it, vi } from 'vitest'
import { LOADERS } from '../../../locales/src/generated/loaders'
import { MODERN_LOCALES, strictCore, tableOf, withIntl } from '../../../tests/support'
import { availableLocales, locales } from '.'

afterEach(() => vi.restoreAllMocks())

it('has every modern locale, the extra ones and the regions', () => {
  expect(MODERN_LOCALES).toHaveLength(104)
  const extra = [
    'eo',
    'fo',
    'ku',
    'tg',
    'nb',
    'pt-PT',
    'pt-BR',
    'en-GB',
    'es-MX',
    'fr-CA',
    'de-CH',
    'ar-EG',
    'zh-HK',
    'zh-TW',
  ]
  expect(availableLocales).toEqual(expect.arrayContaining([...MODERN_LOCALES, ...extra]))
})

it('serves every available tag from the table that it loads', async () => {
  await withIntl(undefined, async () => {
    for (const locale of availableLocales) {
      const core = strictCore([humanize, locales], { locale })
      await core.loadLocale(locale)
      const own = strictCore([humanize], { locale: tableOf(locale).tag }).addLocale(tableOf(locale))
      expect(core.humanize(-1e12), locale).toBe(own.humanize(-1e12))
    }
  })
})

it.each([
  ['zh-TW', '2 小時'],
  ['nb_NO.UTF-8', '2 timer'],
  ['iw', 'שעתיים'],
  ['sr-ME', '2 sata'],
  ['ka-US', '2 საათი'],
  ['tg', '2 соат'],
  [['tlh', 'cy'], '2 awr'],
  ['en;q=0.5, tlh, cy-GB;q=0.9', '2 awr'],
  [new Intl.Locale('cy'), '2 awr'],
])('resolves %j', async (locale, expected) => {
  const core = strictCore([humanize, locales], { locale })
  await core.loadLocale(locale)
  await withIntl(undefined, () => expect(core.humanize({ hours: 2 })).toBe(expected))
})

it.each(['tlh', 'en-Dsrt', '../index', 'constructor', undefined])('has no table for %j', async (locale) => {
  await expect(strictCore([locales]).loadLocale(locale)).rejects.toMatchObject({ code: 'invalid-locale' })
})

it('shares a load, keeps the fallback text when it fails, and can retry', async () => {
  const load = vi.spyOn(LOADERS, 'is').mockRejectedValueOnce(new Error('offline'))
  const core = strictCore([humanize, locales], { locale: 'is', onError: () => {} })
  await withIntl(undefined, async () => {
    const results = await Promise.allSettled([core.loadLocale('is'), core.loadLocale('is-IS')])
    expect(results.map((result) => result.reason.code)).toEqual(['load-failed', 'load-failed'])
    expect(load).toHaveBeenCalledOnce()
    expect(core.humanize({ days: 2 })).toBe('2 days')
    await core.loadLocale('is')
    expect(core.humanize({ days: 2 })).toBe('2 dagar')
  })
})
