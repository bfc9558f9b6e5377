import { readFileSync } from 'node:fs'
import { expect, it } from 'vitest'
import { COUNTS, TABLE_TAGS, tableOf, UNITS } from '../../../tests/support'
import { LANGUAGES_BY_CASE } from '../../src/generated/cases'
import { correctionsFor } from '../cldr/corrections'
import { localeData } from '../cldr/data'

function formOf(tag, name, unit, count) {
  const { cases, units, plural } = tableOf(tag)
  const forms = cases?.[name]?.[`${unit}s`] ?? units.long[`${unit}s`]
  return forms[plural(count)] ?? forms.other ?? forms
}

const caseKeys = (unit) => Object.keys(unit).filter((key) => /^(?!unitPattern)\w+-count-/.test(key))
const cldrUnits = (tag, width) => {
  const units = localeData('units', 'units', tag).units[width]
  return UNITS.map((unit) => [unit, units[`duration-${unit}`]])
}

const INFLECTING = TABLE_TAGS.filter((tag) => !tag.includes('-') && tableOf(tag).cases)
const isCorrected = (tag) => correctionsFor('units', tag).length > 0

it.each(INFLECTING.filter((tag) => !isCorrected(tag)))('%s has every form that CLDR has', (tag) => {
  for (const [unit, forms] of cldrUnits(tag, 'long')) {
    for (const key of caseKeys(forms)) {
      const [name, , category] = key.split('-')
      const count = [...COUNTS, 0, 1.5].find((candidate) => tableOf(tag).plural(candidate) === category)
      expect(formOf(tag, name, unit, count)).toBe(forms[key])
    }
  }
})

it('CLDR has no case that the type lacks, and none for short or narrow units', () => {
  for (const tag of TABLE_TAGS.filter((name) => !name.includes('-'))) {
    const keysIn = (width) => cldrUnits(tag, width).flatMap(([, forms]) => caseKeys(forms))
    expect([...keysIn('short'), ...keysIn('narrow')]).toEqual([])
    expect(keysIn('long').filter((key) => !(key.split('-')[0] in LANGUAGES_BY_CASE))).toEqual([])
  }
})

it.each([
  ['pl', 'instrumental', 'millisecond', 5, '{0} milisekundami'],
  ['pl', 'instrumental', 'hour', 1.5, '{0} godziny'],
  ['fi', 'illative', 'minute', 5, '{0} minuuttiin'],
  ['fi', 'partitive', 'year', 5, '{0} vuotta'],
  ['el', 'genitive', 'microsecond', 1, '{0} μικροδευτερολέπτου'],
  ['mr', 'locative', 'day', 2, '{0} दिवसांत'],
])('the %s %s of a %s is filled in or corrected', (tag, name, unit, count, expected) => {
  expect(formOf(tag, name, unit, count).replace(/\s/, ' ')).toBe(expected)
})

it('holds only what differs from the plain form', () => {
  expect(Object.keys(tableOf('de').cases)).toEqual(['dative', 'genitive'])
  expect(Object.keys(tableOf('de').cases.dative)).toEqual(['years', 'months', 'days'])
  expect(tableOf('en').cases).toBeUndefined()
})

it('lists the languages of each case, under every name', () => {
  expect(LANGUAGES_BY_CASE).toMatchObject({ nominative: '', oblique: 'hi pa', prepositional: 'ru' })
  expect(LANGUAGES_BY_CASE.genitive.split(' ')).toEqual(expect.arrayContaining(['nb', 'nn', 'no']))
})

it('the docs list the same languages', () => {
  const rows = Object.entries(LANGUAGES_BY_CASE)
    .filter(([, languages]) => languages)
    .map(([name, languages]) => `| \`'${name}'\` | ${languages.replaceAll(' ', ', ')} |\n`)
  expect(readFileSync('docs/sentences.md', 'utf8')).toContain(rows.join(''))
})
