import { describe, expect, it, vi } from 'vitest'
import { correctionsFor } from '../../../locales/generator/cldr/corrections'
import { withoutCorrections } from '../../../locales/generator/sections/phrases'
import {
  BUILT_IN_LOCALES,
  COUNTS,
  MODERN_LOCALES,
  SAME_CLDR,
  strictCore,
  TABLE_TAGS,
  tableOf,
  UNITS,
  WIDTHS,
  withIntl,
} from '../../../tests/support'
import { humanize } from '.'

const core = strictCore([humanize])
const withTable = (tag) => strictCore([humanize]).addLocale(withoutCorrections(tableOf(tag)))
const WITHOUT_CONJUNCTION = ['cy', 'km', 'ko', 'th', 'yue', 'yue-Hans', 'zh-Hant']
const LISTS = [
  { days: 1, hours: 2 },
  { days: 3, hours: 5, minutes: 2 },
  { years: -2, days: -2, hours: -1, seconds: -7.5 },
]

function everything(source, locale) {
  return WIDTHS.flatMap((width) => [
    ...UNITS.flatMap((unit) =>
      [...COUNTS, 0.5, 1.5, 2.25].map((count) =>
        source.humanize({ [unit]: count }, { locale, unitDisplay: width }),
      ),
    ),
    ...LISTS.map((duration) => source.humanize(duration, { locale, listStyle: width })),
    ...LISTS.map((duration) => source.humanize(duration, { locale, formatStyle: width })),
    source.humanize(0, { locale, unitDisplay: width }),
  ])
}

describe.runIf(SAME_CLDR)('Intl as the source', () => {
  it.each(MODERN_LOCALES.filter((tag) => tag !== 'ja'))('%s is what raw Intl prints', (locale) => {
    const raw = (unit, unitDisplay) => new Intl.NumberFormat(locale, { style: 'unit', unit, unitDisplay })
    for (const unitDisplay of ['long', 'short']) {
      for (const unit of UNITS) {
        const counts = [...COUNTS, 0.1, 1.5, 1.01, 11.11, 21.02, 311, 999.21]
        const ours = counts.map((count) => core.humanize({ [unit]: count }, { locale, unitDisplay }))
        expect(ours).toEqual(counts.map(raw(unit, unitDisplay).format))
      }
    }
    for (const style of WIDTHS) {
      for (const units of [
        ['day', 'hour'],
        ['year', 'day', 'hour', 'minute'],
      ]) {
        const list = new Intl.ListFormat(locale, {
          style,
          type: style === 'long' && !WITHOUT_CONJUNCTION.includes(locale) ? 'conjunction' : 'unit',
        })
        for (const count of [2, 5]) {
          const duration = Object.fromEntries(units.map((unit) => [unit, count]))
          const expected = list.format(units.map((unit) => raw(unit, 'long').format(count)))
          expect(core.humanize(duration, { locale, listStyle: style })).toBe(expected)
        }
      }
    }
  })

  it.each(MODERN_LOCALES)(
    '%s never spells two narrow units alike, nor a negative as a positive',
    (locale) => {
      const narrow = UNITS.map((unit) =>
        core.humanize({ [unit]: 5 }, { locale, unitDisplay: 'narrow' }).replace(/[\s.]/g, ''),
      )
      expect(new Set(narrow).size).toBe(UNITS.length)
      expect(core.humanize({ hours: -2 }, { locale })).not.toBe(core.humanize({ hours: 2 }, { locale }))
    },
  )

  it('joins Japanese with と, without spaces', () => {
    expect(core.humanize({ days: 1, hours: 2, minutes: 30 }, { locale: 'ja' })).toBe('1日と2時間と30分')
  })
})

describe.runIf(SAME_CLDR)('tables say what Intl says', () => {
  const uncorrected = BUILT_IN_LOCALES.filter((tag) => correctionsFor('units', tag).length === 0)
  it.each(uncorrected)('built in: %s', async (locale) => {
    expect(await withIntl(undefined, () => everything(core, locale))).toEqual(everything(core, locale))
  })

  // Intl has no units for Tajik, answers in Latin letters for sr-Cyrl-ME, and before CLDR 48.2 groups fr-CH otherwise.
  // The Yoruba tables have a space after the conjunction, which CLDR lacks.
  it.each(TABLE_TAGS.filter((tag) => !['tg', 'sr-Cyrl-ME', 'fr-CH', 'yo', 'yo-BJ'].includes(tag)))(
    'generated: %s',
    async (locale) => {
      expect(await withIntl(undefined, () => everything(withTable(locale), locale))).toEqual(
        everything(core, locale),
      )
    },
  )

  it.each([
    'ar-EG-u-nu-latn',
    'ar-u-nu-arab',
    'hi-u-nu-deva',
    'en-u-nu-arab',
    'ja-u-nu-fullwide',
    'zh-u-nu-hanidec',
    'en-u-nu-mathbold',
  ])('%s', (locale) => {
    expect(withTable(locale.split('-u-')[0]).humanize({ days: 12345.5 }, { locale })).toBe(
      core.humanize({ days: 12345.5 }, { locale }),
    )
  })
})

describe('a faulty Intl', () => {
  const RealNumberFormat = Intl.NumberFormat
  const reporting = () => {
    const onError = vi.fn()
    return { onError, lenient: core.with({ onError }) }
  }

  it('is not trusted where it claims a language and prints another', async () => {
    class NumberFormat extends RealNumberFormat {
      constructor(locale, options) {
        super(/^(az|de)/.test(locale) ? 'en' : locale, options)
      }
    }
    await withIntl({ NumberFormat }, () => {
      const { onError, lenient } = reporting()
      expect(lenient.humanize({ hours: 2 }, { locale: 'de' })).toBe('2 Stunden')
      expect(onError).not.toHaveBeenCalled()
      expect(lenient.humanize({ hours: 2 }, { locale: 'az' })).toBe('2 hours')
      expect(onError.mock.calls[0][0]).toMatchObject({
        code: 'invalid-locale',
        message: expect.stringContaining('loadLocale("az")'),
      })
    })
  })

  it('is not trusted where it turns 22 hours into seconds, as on iOS', async () => {
    class NumberFormat extends RealNumberFormat {
      constructor(locale, options) {
        super(
          locale,
          options?.unit === 'hour' ? { ...options, unit: 'second', unitDisplay: 'narrow' } : options,
        )
        const [factor, { format }] = [options?.unit === 'hour' ? 3600 : 1, this]
        Object.defineProperty(this, 'format', { value: (count) => format(count * factor) })
      }
    }
    expect(new NumberFormat('en', { style: 'unit', unit: 'hour' }).format(22)).toBe('79,200s')
    await withIntl({ NumberFormat }, () => expect(core.humanize({ hours: 22 })).toBe('22 hours'))
  })

  it.each(['ListFormat', 'PluralRules', 'NumberFormat'])(
    'without %s gives way to the built-in tables',
    async (name) => {
      await withIntl({ [name]: undefined }, () => {
        expect(core.humanize({ hours: 21, minutes: 2 }, { locale: 'ru' })).toBe('21 час и 2 минуты')
      })
    },
  )

  it('is probed once per locale', async () => {
    const built = vi.fn()
    class NumberFormat extends RealNumberFormat {
      constructor(...args) {
        super(...args)
        built()
      }
    }
    await withIntl({ NumberFormat }, () => {
      core.humanize({ hours: 1 }, { locale: 'nl' })
      built.mockClear()
      expect(core.humanize({ hours: 2 }, { locale: 'nl', listStyle: 'short' })).toBe('2 uur')
      expect(built).not.toHaveBeenCalled()
    })
  })
})

it('takes the symbols below a millisecond where an older Intl lacks those units', async () => {
  class NumberFormat extends Intl.NumberFormat {
    constructor(locale, options) {
      if (/^(micro|nano)/.test(options?.unit)) throw new RangeError('Invalid unit')
      super(locale, options)
    }
  }
  const text = await withIntl({ NumberFormat }, () =>
    strictCore([humanize]).humanize({ microseconds: 2, nanoseconds: 3 }, { locale: 'nl' }),
  )
  expect(text).toBe('2 μs en 3 ns')
})

it("takes a table's long unit where a width lacks it, and names a unit that it lacks altogether", () => {
  const units = { long: { hours: '{0} tenpo' }, short: {} }
  const own = strictCore([humanize], { locale: 'tok' }).addLocale({
    ...tableOf('en'),
    tag: 'tok',
    aliases: [],
    units,
  })
  expect(own.humanize({ hours: 2 }, { unitDisplay: 'short' })).toBe('2 tenpo')
  expect(() => own.humanize({ days: 2 })).toThrow('a table with days')
})

it('asks for a complete table where the registered one has no units', () => {
  const own = strictCore([humanize], { locale: 'tlh' }).addLocale({
    ...tableOf('en'),
    tag: 'tlh',
    units: undefined,
  })
  expect(() => own.humanize(1)).toThrow('register a complete table')
})
