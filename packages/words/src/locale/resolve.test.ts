import { afterEach, expect, it, vi } from 'vitest'
import { errorOf, strictCore, tableOf, withIntl } from '../../../../tests/support'
import { humanize } from '../../../plugin-humanize/src'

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
  [['*', 'tlh', 'it'], '2 ore'],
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
