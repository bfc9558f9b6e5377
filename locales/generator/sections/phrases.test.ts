import humanizeDuration from 'humanize-duration'
import { expect, it } from 'vitest'
import { TABLE_TAGS, tableOf, WIDTHS } from '../../../tests/support'
import { refuseRootPhrases, refuseRootUnits } from '../cldr/root-items'
import { withoutCorrections } from './phrases'

const textsOf = (value) => (typeof value === 'string' ? [value] : Object.values(value).flatMap(textsOf))
const inWidth = ({ long, short = long, narrow = short }, width) => ({ long, short, narrow })[width]
const formFor = (forms, table, count) => forms[table.plural(count)] ?? forms.other ?? forms
const wordsOf = (text) => text.split(/\s/).filter((word) => word !== '{0}')

/** What a scan finds in each table, as "tag: text". */
const scan = (find) =>
  TABLE_TAGS.flatMap((tag) => [...new Set(find(tableOf(tag)))].map((text) => `${tag}: ${text}`))

const SCANS = {
  'brackets or a slash': ({ units, relative }) =>
    textsOf([units, relative]).filter((text) => /[()/]/.test(text)),

  // Narrow units may be Latin by choice, as Japanese "2h" is, and so may the symbols below a second.
  'Latin letters in another script'({ units, relative }) {
    if (/[a-z]/i.test(textsOf(relative.days).join(''))) return []
    const named = ['long', 'short'].map((width) => Object.values(inWidth(units, width)).slice(0, 7))
    return textsOf([named, relative]).filter((text) => /[a-z]/i.test(text))
  },

  'a phrase with no tense'({ units, relative }) {
    const bare = textsOf(units).map((text) => text.replace(/\.$/, ''))
    return textsOf([relative.past, relative.future]).filter((text) => bare.includes(text.replace(/\.$/, '')))
  },

  'the word of the other tense': ({ relative }) =>
    WIDTHS.flatMap((width) => {
      const [past, future] = [relative.past, relative.future].map((tense) => textsOf(inWidth(tense, width)))
      const isUsual = (word, texts) =>
        texts.filter((text) => wordsOf(text).includes(word)).length > texts.length * 0.6
      const borrowed = (own, other) =>
        own.filter((text) =>
          wordsOf(text).some((word) => word.length > 1 && isUsual(word, other) && !isUsual(word, own)),
        )
      return [...borrowed(past, future), ...borrowed(future, past)]
    }),
}

it.each(Object.keys(SCANS))('no table has %s', (name) => {
  expect(scan(SCANS[name])).toEqual([])
})

it.each([
  ['brackets or a slash', 'he'],
  ['Latin letters in another script', 'ps'],
  ['a phrase with no tense', 'so'],
  ['the word of the other tense', 'ar'],
])('the scan for %s finds CLDR’s error in %s', (name, tag) => {
  expect(SCANS[name](withoutCorrections(tableOf(tag)))).not.toEqual([])
})

it.each([
  ['ta', 'hours', 2],
  ['sl', 'years', 3],
  ['am', 'days', 1],
  ['kn', 'minutes', 1],
])('corrected %s %s are those of humanize-duration', (language, unit, count) => {
  const [key] = unit
  const theirs = humanizeDuration(count, { language, units: [key], unitMeasures: { [key]: 1 } })
  const table = tableOf(language)
  expect(wordsOf(formFor(table.units.long[unit], table, count))[0]).toBe(wordsOf(theirs)[1])
})

it.each([
  ['he', 'past', 'hours', 2, 'לפני שעתיים'],
  ['ti', 'past', 'days', 3, 'ቅድሚ {0} መዓልቲ'],
  ['so', 'future', 'minutes', 5, '{0} daqiiqadood kadib'],
  ['qu', 'future', 'years', 2, '{0} watapi'],
  ['yo', 'future', 'days', 2, 'ní ọjọ́ {0}'],
  ['yo-BJ', 'future', 'days', 2, 'ní ɔjɔ́ {0}'],
])('the %s %s of %s is corrected', (tag, tense, unit, count, expected) => {
  const table = tableOf(tag)
  expect(formFor(table.relative[tense].long[unit], table, count)).toBe(expected)
})

it('refuses to make a table from the root’s items', () => {
  const [quechua, romansh] = ['qu', 'rm'].map((tag) => withoutCorrections(tableOf(tag)))
  expect(() => refuseRootPhrases('qu', quechua.relative)).toThrow('"-{0} y", "+{0} y", "now" for qu')
  expect(() => refuseRootUnits('qu', quechua.units)).toThrow('"{0} y", "{0} m", "{0} w" for qu')
  expect(() => refuseRootUnits('rm', romansh.units)).toThrow('"{0} h" for rm')
})
