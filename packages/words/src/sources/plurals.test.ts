import { expect, it } from 'vitest'
import { MODERN_LOCALES, SAME_CLDR, tableOf } from '../../../../tests/support'
import { PLURAL_SAMPLES } from './unit-words'

it('the samples reach every plural category of every language', () => {
  for (const locale of [...MODERN_LOCALES, 'br', 'gv', 'kw', 'mt', 'ksh', 'lag', 'shi', 'prg', 'sgs']) {
    const rules = new Intl.PluralRules(locale)
    expect(new Set(PLURAL_SAMPLES.map((count) => rules.select(count))), locale).toEqual(
      new Set(rules.resolvedOptions().pluralCategories),
    )
  }
})

it.runIf(SAME_CLDR)('tables know the plural of counts below a millionth', () => {
  const counts = [0, 1e-9, 1e-7, 2e-7, 1.1e-8, 2.1e-7, 1.23e-7]
  // Vietnamese gained a category after the CLDR of Node 20, and has one form for both.
  for (const locale of MODERN_LOCALES.filter((tag) => tag !== 'vi')) {
    const rules = new Intl.PluralRules(locale, { maximumFractionDigits: 9 })
    expect(
      counts.map((count) => tableOf(locale).plural(count)),
      locale,
    ).toEqual(counts.map((count) => rules.select(count)))
  }
})
