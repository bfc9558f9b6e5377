import { humanize } from '@timewords/plugin-humanize'
import { afterEach, expect, it, vi } from 'vitest'
import { errorOf, MODERN_LOCALES, strictCore, tableOf, withIntl } from '../../../tests/support'
import { locales } from '.'

const twoHours = (core, locale) => core.humanize({ hours: 2 }, { locale })

/** A generated table that shows when it is the source. */
function marked(tag) {
  const table = tableOf(tag)
  return { ...table, units: { long: { ...table.units.long, hours: `{0} from ${tag}` } } }
}

afterEach(() => vi.unstubAllGlobals())

it.each([
  ['ES', '2 horas'],
  ['pt_BR', '2 horas'],
  ['de_DE.UTF-8', '2 Stunden'],
  ['de_DE@euro', '2 Stunden'],
  ['sr_RS@latin', '2 sata'],
  ['C.UTF-8', '2 hours'],
  [['de_DE@calendar=gregorian', 'en'], '2 Stunden'],
  ['zh_TW_#Hant', '2 小時'],
  ['*', '2 hours'],
  [['*', 'tlh', 'it'], '2 ore'],
  [new Intl.Locale('it', { region: 'CH' }), '2 ore'],
  [[new Intl.Locale('tlh'), new Intl.Locale('de')], '2 Stunden'],
  ['it-CH, it;q=0.9, en;q=0.8, *;q=0.5', '2 ore'],
  ['en;q=0.3,tlh,de ; Q=0.8, it;q=0.8', '2 Stunden'],
  ['de;q=0, it;q=0.001', '2 ore'],
])('understands %j', (locale, expected) => {
  expect(twoHours(strictCore([humanize]), locale)).toBe(expected)
})

it('takes auto for English on an engine with an empty Intl', async () => {
  await withIntl({ NumberFormat: undefined }, () =>
    expect(twoHours(strictCore([humanize]), 'auto')).toBe('2 hours'),
  )
})

it('follows the environment for auto', () => {
  const core = strictCore([humanize], { locale: 'auto' })
  vi.stubGlobal('navigator', { languages: ['tlh', 'it'] })
  expect(twoHours(core)).toBe('2 ore')
  vi.stubGlobal('navigator', { languages: ['de'] })
  expect(twoHours(core)).toBe('2 Stunden')
})

it.each(['not a locale', '', 'tlh', 'ckb', 'zh-cmn-Hant', 'constructor', [[]], 5, {}, 'x'.repeat(5000)])(
  'reports bad locale %# at every call',
  (locale) => {
    const onError = vi.fn()
    const core = strictCore([humanize], { onError })
    expect([twoHours(core, locale), twoHours(core, locale)]).toEqual(['2 hours', '2 hours'])
    expect(onError.mock.calls.map(([error]) => error.code)).toEqual(['invalid-locale', 'invalid-locale'])
  },
)

it.each([
  ['pt', ['pt', 'pt-BR', 'PT_br', 'pt-US', 'pt-Latn-BR'], ['pt-PT', 'pt-AO', 'pt-Latn-PT']],
  ['zh', ['zh-CN', 'zh-Hans', 'zh-Hans-CN'], ['zh-TW', 'zh-Hant', 'zh-HK', 'zh-SG']],
  ['zh-Hant', ['zh-TW', 'zh-Hant-TW'], ['zh', 'zh-HK']],
  ['en', ['en-US', 'en-u-hc-h23'], ['en-GB', 'en-IN']],
  ['sr', ['sr-RS'], ['sr-Latn', 'sr-ME']],
  ['he', ['iw', 'iw-IL'], []],
  ['no', ['nb', 'nb-NO'], ['nn']],
])('a %s table serves %j, but not %j', (tag, served, spared) => {
  const core = strictCore([humanize]).addLocale(marked(tag))
  for (const locale of served) expect(twoHours(core, locale), locale).toBe(`2 from ${tag}`)
  for (const locale of spared) expect(twoHours(core, locale), locale).not.toContain('from')
})

it('refreshes cached formatters when a table is registered, for that core alone', () => {
  const [core, other] = [strictCore([humanize]), strictCore([humanize])]
  expect(twoHours(core, 'de')).toBe('2 Stunden')
  core.addLocale(marked('de'))
  expect([twoHours(core, 'de'), twoHours(other, 'de')]).toEqual(['2 from de', '2 Stunden'])
})

it("without Intl, takes another region's words but not another script's", async () => {
  await withIntl(undefined, () => {
    const core = strictCore([humanize]).addLocale(marked('nl')).addLocale(marked('zh'))
    expect(twoHours(core, 'nl-BE')).toBe('2 from nl')
    expect(twoHours(core, 'es-MX')).toBe('2 horas')
    core.addLocale(tableOf('pa')).addLocale(tableOf('sr'))
    for (const locale of ['zh-TW', 'pa-PK', 'sr-ME'])
      expect(errorOf(() => twoHours(core, locale)).code).toBe('invalid-locale')
  })
})

it('tries the first sixteen tags only', () => {
  const core = strictCore([humanize], { onError: () => {} })
  const after = (count) => [...Array(count).fill('tlh'), 'de']
  expect([15, 16].map((count) => twoHours(core, after(count)))).toEqual(['2 Stunden', '2 hours'])
  expect([15, 16].map((count) => twoHours(core, after(count).join()))).toEqual(['2 Stunden', '2 hours'])
})

it.each([['a'.repeat(9e6)], [['de,'.repeat(3e6)]]])(
  'refuses overlong locale %# with a short message',
  (locale) => {
    const { code, message } = errorOf(() => twoHours(strictCore([humanize]), locale))
    expect([code, message.length < 200]).toEqual(['invalid-locale', true])
  },
)

it('advises loadLocale only where a table can be loaded', async () => {
  await withIntl(undefined, async () => {
    for (const locale of [...MODERN_LOCALES, 'ckb', 'ug', 'lb', 'tg', 'az-Cyrl', 'pa-PK', 'sr-ME', 'zh-TW']) {
      const onError = vi.fn()
      const core = strictCore([humanize, locales], { onError })
      twoHours(core, locale)
      if (onError.mock.calls.length === 0) continue
      const loads = await core.loadLocale(locale).then(
        () => true,
        () => false,
      )
      expect(onError.mock.calls[0][0].message.includes('loadLocale'), locale).toBe(loads)
    }
  })
})

it.each([
  ['zh_TW', 'yue', '2 小時'],
  ['nb_NO', 'no', '2 timer'],
])('a %s host does not hide %s, whose words are the same', async (host, locale, expected) => {
  class NumberFormat extends Intl.NumberFormat {
    constructor(tag = host.replace('_', '-'), options = {}) {
      super(tag, options)
    }
  }
  vi.resetModules()
  const fresh = await import('@timewords/plugin-humanize')
  await withIntl({ NumberFormat }, () =>
    expect(twoHours(strictCore([fresh.humanize]), locale)).toBe(expected),
  )
})

it.each([
  ['ar-EG', '٢ س'],
  ['hi', '२ घं'],
  ['de', '2h'],
])('the %s table knows its native digits', (tag, expected) => {
  const core = strictCore([humanize]).addLocale(tableOf(tag))
  expect(core.humanize({ hours: 2 }, { locale: `${tag}-u-nu-native`, unitDisplay: 'narrow' })).toBe(expected)
})
