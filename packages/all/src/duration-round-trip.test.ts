import { clock } from '@timewords/plugin-clock'
import { humanize } from '@timewords/plugin-humanize'
import { availableLocales } from '@timewords/plugin-locales'
import fc from 'fast-check'
import humanizeDuration from 'humanize-duration'
import { expect, it } from 'vitest'
import {
  anyMilliseconds,
  MODERN_LOCALES,
  strictCore,
  tableOf,
  UNITS,
  WIDTHS,
  withIntl,
} from '../../../tests/support'
import { parse } from '../../plugin-parse/src'

const create = () => strictCore([humanize, parse, clock], { onError: () => {} })
const core = create()
const NAMES = UNITS.map((unit) => `${unit}s`)
const ALONE = NAMES.flatMap((name) =>
  [1, 2, 3, 5, 11, 21, 100, 1234, 1_234_567, 0.5, 12_345.5, -2].map((count) => ({ [name]: count })),
)
const PAIRS = NAMES.flatMap((first, index) =>
  NAMES.slice(index + 1).flatMap((second) => [
    { [first]: 2, [second]: 1 },
    { [first]: 5, [second]: 300 },
  ]),
)

function checkRoundTrip(source, locale) {
  const options = fc.record({
    unitDisplay: fc.constantFrom('long', 'short'),
    listStyle: fc.constantFrom(...WIDTHS),
    largestUnit: fc.constantFrom(undefined, 'years', 'weeks'),
    formatStyle: fc.constantFrom(undefined, 'long', 'short'),
  })
  fc.assert(
    fc.property(anyMilliseconds, options, (milliseconds, given) => {
      const options = { ...given, locale }
      const text = source.humanize(milliseconds, options)
      // Spanish "1 a 2 m." reads as a range, and is refused.
      if (!/^-?\d+\sa\s\d/.test(text) || source.tryParseDuration(text, options).ok)
        expect(source.toMilliseconds(text, options)).toBe(milliseconds)
    }),
    { numRuns: fc.readConfigureGlobal().numRuns / 10 },
  )
  for (const unitDisplay of ['long', 'short']) {
    const options = { locale, unitDisplay }
    expect(
      [...ALONE, ...PAIRS].map((fields) => source.parseDuration(source.humanize(fields, options), options)),
    ).toEqual([...ALONE, ...PAIRS])
  }
}

it.each(MODERN_LOCALES)(
  'reads back long and short output in %s, from Intl and from the table',
  async (locale) => {
    checkRoundTrip(core, locale)
    await withIntl(undefined, () => checkRoundTrip(create().addLocale(tableOf(locale)), locale))
  },
)

it('reads back every grammatical case', () => {
  for (const locale of MODERN_LOCALES.filter((tag) => tableOf(tag).cases)) {
    const source = create().addLocale(tableOf(locale))
    for (const name of Object.keys(tableOf(locale).cases)) {
      const texts = ALONE.map((fields) => source.humanize(fields, { locale, case: name }))
      expect(texts.map((text) => source.tryParseDuration(text, { locale }).value ?? text)).toEqual(ALONE)
    }
  }
})

it('reads narrow output rightly or refuses it', () => {
  const misread = MODERN_LOCALES.flatMap((locale) =>
    ['long', 'narrow'].flatMap((listStyle) =>
      [...ALONE, ...PAIRS].flatMap((fields) => {
        const text = core.humanize(fields, { locale, unitDisplay: 'narrow', listStyle })
        const { ok, value } = core.tryParseDuration(text, { locale })
        return ok && JSON.stringify(value) !== JSON.stringify(fields) ? `${locale} ${text}` : []
      }),
    ),
  )
  // The two exceptions are spelt as everyday English shorthand is: months and seconds, and weeks and minutes.
  expect(misread).toEqual(['es 2m 1s', 'es 5m 300s', 'tk 2h 1m', 'tk 5h 300m'])
})

it.each(['1h 30m', '1h30', '2m 30s', '5d2w', '1d 2h 3m 4s', '90 minutes'])(
  'reads %j in every locale',
  (text) => {
    for (const locale of MODERN_LOCALES)
      expect(core.parseDuration(text, { locale }), locale).toEqual(core.parseDuration(text))
  },
)

it('reads back a clock', () => {
  fc.assert(
    fc.property(anyMilliseconds, fc.constantFrom('en', 'de', 'ar-EG', 'fa', 'sv'), (milliseconds, locale) => {
      const options = { locale, fractionDigits: 3, clock: 'm:ss' }
      expect(core.toMilliseconds(core.clock(milliseconds, options), options)).toBe(milliseconds)
    }),
  )
})

it("reads over nine in ten of humanize-duration's translations, and misreads none", () => {
  const lengths = {
    y: 31_557_600_000,
    mo: 2_629_800_000,
    w: 604_800_000,
    d: 86_400_000,
    h: 3_600_000,
    m: 60_000,
    s: 1000,
    ms: 1,
  }
  const languages = humanizeDuration
    .getSupportedLanguages()
    .filter((language) => availableLocales.includes(language.replace('_', '-')))
  const results = languages.flatMap((language) =>
    Object.entries(lengths).flatMap(([unit, length], index) =>
      [1, 2, 3, 5, 11, 21, 1.5].map((count) => {
        const text = humanizeDuration(count * length, { language, units: [unit] })
        const { ok, value } = core.tryParseDuration(text, { locale: language })
        if (ok) expect(value, `${language} ${text}`).toEqual({ [NAMES[index]]: count })
        return ok
      }),
    ),
  )
  expect(results.length).toBeGreaterThan(3000)
  expect(results.filter(Boolean).length / results.length).toBeGreaterThan(0.95)
})
