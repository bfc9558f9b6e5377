import { describe, expect, it } from 'vitest'
import {
  BUILT_IN_LOCALES,
  errorOf,
  joined,
  plainSpaces,
  SAME_CLDR,
  strictCore,
  TABLE_TAGS,
  tableOf,
  withIntl,
} from '../../../tests/support'
import { humanize } from '.'
import { humanize as mini } from './mini'

const core = strictCore([humanize])
const withTable = (table) => strictCore([humanize], { locale: table.tag }).addLocale(table)
const hours = (count) => ({ hours: count })
const COUNTS = [0, 0.5, 1, 1.1, 2, 3, 5, 11, 21, 22, 101]
const PAIRS = COUNTS.flatMap((from) => COUNTS.filter((to) => to > from).map((to) => [from, to]))
const CATEGORIES = ['zero', 'one', 'two', 'few', 'many', 'other']
/** Labels that show the plural category, so that corrected words do not hide it. */
const labels = { hours: Object.fromEntries(CATEGORIES.map((name) => [name, `{0} ${name}`])) }
// make-plural gives Vietnamese a category "one" that Intl lacks. Its units have a single form.
const WITH_INTL = Intl.PluralRules.supportedLocalesOf(
  Intl.NumberFormat.supportedLocalesOf(TABLE_TAGS),
).filter((tag) => tag !== 'vi')

/** A table as releases before these sections wrote it. */
function older({ ranges, decimalPlural, numbers: { plus, ...numbers }, ...table }) {
  return { ...table, numbers }
}

describe.runIf(SAME_CLDR)('against Intl', () => {
  it.each(WITH_INTL)('%s has the ranges, plurals and plus sign of Intl', (tag) => {
    const numbers = new Intl.NumberFormat(tag)
    const rules = new Intl.PluralRules(tag)
    const padded = { minimumFractionDigits: 2 }
    const signed = new Intl.NumberFormat(tag, { signDisplay: 'always' })
    const paddedNumbers = new Intl.NumberFormat(tag, padded)
    const paddedRules = new Intl.PluralRules(tag, padded)
    for (const table of [tableOf(tag), older(tableOf(tag))]) {
      const { humanize, humanizeRange } = withTable(table)
      expect(PAIRS.map(([from, to]) => humanizeRange(hours(from), hours(to), { labels }))).toEqual(
        PAIRS.map(([from, to]) => `${numbers.formatRange(from, to)} ${rules.selectRange(from, to)}`),
      )
      expect(COUNTS.map((n) => humanize(hours(n), { labels, units: ['hours'], ...padded }))).toEqual(
        COUNTS.map((n) => `${paddedNumbers.format(n)} ${paddedRules.select(n)}`),
      )
      expect(humanize(hours(5), { labels: { hours: '{0}' }, signDisplay: 'always' })).toBe(signed.format(5))
    }
  })

  it.each(['en', 'de', 'fr', 'ru', 'pl', 'ro', 'lv', 'pt-PT', 'sw'])(
    '%s has the ranges of Intl',
    (locale) => {
      const format = new Intl.NumberFormat(locale, { style: 'unit', unit: 'hour', unitDisplay: 'long' })
      for (const [from, to] of [...PAIRS, [-3, -1], [-3, 1]])
        expect(core.humanizeRange(hours(from), hours(to), { locale })).toBe(format.formatRange(from, to))
    },
  )
})

it.each(BUILT_IN_LOCALES)('the built-in %s writes what its table writes', async (locale) => {
  const texts = ({ humanize, humanizeRange }) => [
    ...PAIRS.map(([from, to]) => humanizeRange(hours(from), hours(to), { locale })),
    ...COUNTS.map((n) => humanize(hours(n), { locale, minimumFractionDigits: 2, signDisplay: 'always' })),
  ]
  await withIntl(undefined, () => expect(texts(core)).toEqual(texts(withTable(tableOf(locale)))))
})

it('uses an older table with no Intl', () =>
  withIntl(undefined, () => {
    const { humanize, humanizeRange } = withTable(older(tableOf('pl')))
    expect(humanizeRange(hours(2), hours(5))).toBe('2–5 godzin')
    expect(humanize(hours(1), { minimumFractionDigits: 1, signDisplay: 'always' })).toBe('+1,0 godziny')
  }))

it.each([
  [{ minutes: 45 }, hours(2), {}, '45 minutes – 2 hours'],
  [hours(1), 5_400_000, {}, '1 hour – 1 hour and 30 minutes'],
  [0, 300_000, {}, '0–5 minutes'],
  [299_000, 301_000, { smallestUnit: 'minutes' }, '5 minutes'],
  [hours(1), hours(2), { minimumFractionDigits: 1 }, '1.0–2.0 hours'],
  [hours(1), hours(2), { signDisplay: 'always' }, '+1 – +2 hours'],
  [
    1000,
    300_000,
    { smallestUnit: 'minutes', lessThan: 'under {0}', capitalize: true },
    'Under 1 minute – 5 minutes',
  ],
  [hours(1), hours(2), { labels: { hours: 'hours' } }, 'hours'],
])('formats the range from %j to %j with %j', (from, to, options, text) => {
  expect(core.humanizeRange(from, to, options)).toBe(text)
})

it('reports a reversed range, and a bad end', () => {
  const codes = []
  const { humanizeRange } = core.with({ onError: ({ code }) => codes.push(code) })
  expect([humanizeRange(hours(2), 60_000), humanizeRange(0, NaN)]).toEqual(['0 seconds', '0 seconds'])
  expect(codes).toEqual(['invalid-duration', 'invalid-duration'])
})

const BELOW_A_MINUTE = { smallestUnit: 'minutes', lessThan: true }

it.each([
  [59_999, BELOW_A_MINUTE, '<1 minute'],
  [-1, BELOW_A_MINUTE, '<1 minute'],
  [60_000, BELOW_A_MINUTE, '1 minute'],
  [0, BELOW_A_MINUTE, '0 minutes'],
  [{ nanoseconds: 1 }, { units: ['days', 'hours'], lessThan: "$& {1} '{0}'" }, "$& {1} '1 hour'"],
  [{ start: '2026-02-01', end: '2026-03-01' }, { smallestUnit: 'months', lessThan: true }, '1 month'],
  [1, { ...BELOW_A_MINUTE, lessThan: 'true' }, 'true'],
  [1, { ...BELOW_A_MINUTE, lessThan: 'in {0}', capitalize: true, locale: 'tr' }, 'İn 1 dakika'],
  [hours(2), { locale: 'sw', capitalize: true }, 'Saa 2'],
  [0, { signDisplay: 'always' }, '+0 seconds'],
  [-5_400_000, { signDisplay: 'always' }, '-1 hour and 30 minutes'],
  [-5_400_000, { signDisplay: 'never' }, '1 hour and 30 minutes'],
  [61_000, { smallestUnit: 'seconds', minimumFractionDigits: 1 }, '1 minute and 1.0 seconds'],
  [1250, { smallestUnit: 'seconds', minimumFractionDigits: 1 }, '1.3 seconds'],
  [1250, { smallestUnit: 'seconds', minimumFractionDigits: 1, fractionDigits: 3 }, '1.25 seconds'],
])('formats %j with %j, as text and as parts', (value, options, text) => {
  expect(plainSpaces(core.humanize(value, options))).toBe(text)
  expect(plainSpaces(joined(core.humanizeToParts(value, options)))).toBe(text)
})

it.each([{ lessThan: '' }, { lessThan: 1 }, { minimumFractionDigits: 2, fractionDigits: 1 }])(
  'refuses %j',
  (options) => expect(errorOf(() => core.humanize(0, options)).code).toBe('invalid-option'),
)

it.each([{ lessThan: true }, { capitalize: true }, { signDisplay: 'never' }, { minimumFractionDigits: 1 }])(
  'mini points to the full plugin for %j',
  (options) => expect(() => strictCore([mini]).humanize(0, options)).toThrow('the full timewords/humanize'),
)
