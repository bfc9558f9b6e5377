import { humanize } from '@timewords/plugin-humanize'
import { humanize as mini } from '@timewords/plugin-humanize/mini'
import { expect, it, vi } from 'vitest'
import { errorOf, strictCore, tableOf, withIntl } from '../../../tests/support'
import { lazyLocales } from '.'

function coreWith(tags) {
  const loaded = []
  const importOf = (tag) => async () => {
    loaded.push(tag)
    return { default: tableOf(tag) }
  }
  const plugin = lazyLocales(Object.fromEntries(tags.map((tag) => [tag, importOf(tag)])))
  return { core: strictCore([humanize, plugin]), loaded }
}

it.each([
  ['de-AT', ['ka', 'de'], 'de'],
  ['DE_at', ['de', 'de-AT'], 'de-AT'],
  ['pt-BR', ['pt-PT', 'pt'], 'pt'],
  ['pt', ['pt-BR'], 'pt-BR'],
  ['zh-TW', ['zh', 'zh-Hant'], 'zh-Hant'],
  ['zh-Hant', ['zh', 'zh-TW'], 'zh-TW'],
  ['zh-Hans-CN', ['zh-Hant', 'zh'], 'zh'],
  ['zh-CN', ['zh-TW', 'zh-Hans'], 'zh-Hans'],
  ['sr-ME', ['sr', 'sr-Latn'], 'sr-Latn'],
  ['nb-NO', ['no'], 'no'],
  ['he', ['iw'], 'iw'],
  [['tlh', 'ka', 'de'], ['de', 'ka'], 'ka'],
  ['de;q=0.5, ka', ['de', 'ka'], 'ka'],
])('for %s, among %j, loads %s', async (locale, tags, expected) => {
  const { core, loaded } = coreWith(tags)
  await core.loadLocale(locale)
  expect(loaded).toEqual([expected])
})

it.each([
  ['fr', ['de'], '2\u00a0heures'],
  ['zh-TW', ['zh'], '2 小時'],
  ['en', [], '2 hours'],
])('for %s, among %j, loads nothing and leaves the words to Intl', async (locale, tags, expected) => {
  const { core, loaded } = coreWith(tags)
  await core.loadLocale(locale)
  expect([loaded, core.humanize({ hours: 2 }, { locale })]).toEqual([[], expected])
})

it('registers the table, and shares an import between calls that overlap', async () => {
  const { core, loaded } = coreWith(['ka'])
  await withIntl(undefined, async () => {
    await Promise.all([core.loadLocale('ka'), core.loadLocale('ka-GE')])
    expect([loaded, core.humanize({ hours: 2 }, { locale: 'ka' })]).toEqual([['ka'], '2 საათი'])
  })
})

it('rejects with load-failed, and tries again at the next call', async () => {
  const ka = vi.fn(() => tableOf('ka')).mockRejectedValueOnce(new Error('offline'))
  const core = strictCore([lazyLocales({ ka })])
  await expect(core.loadLocale('ka')).rejects.toMatchObject({ code: 'load-failed' })
  await expect(core.loadLocale('ka')).resolves.toBeUndefined()
  await expect(core.loadLocale('not a tag')).rejects.toMatchObject({ code: 'invalid-locale' })
})

it.each([[undefined], [{ de: Promise.resolve() }], [{ german: () => {} }], [['de']]])(
  'refuses the list %j',
  (imports) => {
    expect(errorOf(() => lazyLocales(imports)).code).toBe('invalid-option')
  },
)

it('refuses a second list on one core, instead of ignoring it', () => {
  const { core } = coreWith(['de'])
  expect(errorOf(() => core.extend(lazyLocales({ ka: () => tableOf('ka') }))).code).toBe('invalid-option')
})

it.each(['ka', 'ka-GE', [['ka', 'hy']]])(
  'mini and full plugins give one message for the missing table of %s',
  async (locale) => {
    const [ofMini, ofFull] = await withIntl(undefined, () =>
      [mini, humanize].map((plugin) => errorOf(() => strictCore([plugin]).humanize(1, { locale })).message),
    )
    expect(ofMini).toBe(ofFull)
    expect(ofMini).toMatch(/^This engine has no words for "ka.*lazy-locales/)
  },
)
