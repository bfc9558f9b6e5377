import { existsSync, readFileSync } from 'node:fs'
import { expect, it } from 'vitest'
import { MODERN_LOCALES, strictCore, tableOf } from '../../../../tests/support'
import { parse } from '..'

// The oracle spells from ICU's text form of the rules, and shares no code with the generator, which reads the JSON.

const pathOf = (locale) => `node_modules/cldr-rbnf/rbnf/${locale.replace('-', '_')}-SpelloutRules.txt`

function readRules(locale) {
  const sets = new Map()
  let rules
  for (const line of readFileSync(pathOf(locale), 'utf8').split('\n')) {
    const rule = /^(\d+)(?:\/(\d+))?: *'?(.*);$/.exec(line)
    if (line.startsWith('%')) {
      rules = []
      sets.set(line.split(':')[0], rules)
    } else if (rule) rules.unshift({ base: +rule[1], radix: +(rule[2] ?? 10), body: rule[3] })
  }
  return sets
}

/** Throws for a rule that writes digits, or says them one by one. */
function spell(sets, name, number, locale) {
  const rules = sets.get(name)
  rules.spelt ??= []
  rules.spelt[number] ??= applyRule(sets, name, number, locale)
  return rules.spelt[number]
}

function applyRule(sets, name, number, locale) {
  const { base, radix, body } = sets.get(name).find((rule) => rule.base <= number)
  const divisor = radix ** (base.toString(radix > 36 ? 10 : radix).length - 1)
  const rest = number % divisor
  const quotient = (number - rest) / divisor
  if (body.includes('>>>')) throw new RangeError('digit by digit')
  return body
    .replace(rest ? /[[\]]/g : /\[.*\]/, '')
    .replace(/\$\(cardinal,(.*?)\)\$/, (_, forms) => {
      const formFor = (category) => new RegExp(`${category}\\{(.*?)\\}`).exec(forms)?.[1]
      return formFor(new Intl.PluralRules(locale).select(quotient)) ?? formFor('other')
    })
    .replace(/([<>=])(.*?)\1/g, (_, mark, other) => {
      if (/^[#0]/.test(other)) throw new RangeError('digits')
      return spell(sets, other || name, { '<': quotient, '>': rest, '=': number }[mark], locale)
    })
}

const NUMBERS = [...Array(1000).keys(), 1000, 1001, 2000, 3005, 5000, 9000]

function spellingsIn(locale, numbers = NUMBERS) {
  const sets = readRules(locale)
  const spellings = new Map()
  for (const name of [...sets.keys()].filter(
    (name) => /^%spellout/.test(name) && !/ordinal|year|days/.test(name),
  )) {
    for (const number of numbers) {
      try {
        spellings.set(spell(sets, name, number, locale), number)
      } catch (error) {
        if (!(error instanceof RangeError)) throw error
      }
    }
  }
  return spellings
}

const LOCALES = MODERN_LOCALES.filter((locale) => existsSync(pathOf(locale)))

it('has rules for 69 locales', () => {
  expect(LOCALES).toHaveLength(69)
})

it.each([...LOCALES, 'de-CH', 'fr-BE', 'fr-CH', 'pt-PT', 'eo', 'fo'])(
  'reads every count below 1,000 in %s',
  (locale) => {
    const table = tableOf(locale)
    const core = strictCore([parse], { locale }).addLocale(table)
    const { minutes } = table.units.long
    const spellings = spellingsIn(locale)
    const wrong = [...spellings].filter(([words, number]) => {
      const pattern = minutes.other ?? minutes
      const { ok, value } = core.tryParseDuration(pattern.replace('{0}', words))
      // Irish puts a comma after its thousands, where it would end a count.
      return !(ok && (value.minutes ?? 0) === number) && !(number > 1000 && words.includes(','))
    })
    expect(spellings.size).toBeGreaterThanOrEqual(1000)
    expect(wrong.slice(0, 5)).toEqual([])
  },
)

it.each(LOCALES)('takes no two rising digits for one number in %s', (locale) => {
  const core = strictCore([parse], { locale }).addLocale(tableOf(locale))
  const digits = [...spellingsIn(locale, [1, 2, 3, 4, 5, 6, 7, 8, 9])]
  const ranges = digits.flatMap(([from, low]) =>
    digits.filter(([, high]) => high === low + 1).map(([to]) => `${from} ${to} minutes`),
  )
  expect(ranges.filter((text) => core.tryParseDuration(text).value?.minutes > 10)).toEqual([])
})

/** These are also round numbers with a unit: Korean "이십일" is 21 and twenty days, and Burmese has the same for years. */
const ALSO_DURATIONS = { ko: /[십백]일$|[십백] 일$/, my: /(ဆယ်|ရာ့)နှစ်$/ }

it.each(LOCALES)('takes no number alone for a duration in %s', (locale) => {
  const core = strictCore([parse], { locale }).addLocale(tableOf(locale))
  const words = [...spellingsIn(locale, NUMBERS.slice(1, 131)).keys()]
  expect(
    words.filter((text) => core.tryParseDuration(text).ok && !ALSO_DURATIONS[locale]?.test(text)),
  ).toEqual([])
})
