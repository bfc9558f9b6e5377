import { readdirSync } from 'node:fs'
import { expect, it } from 'vitest'
import { allLocales } from './cldr/data'
import { LANGUAGES, rulesOf } from './languages'

it('finds every file in the folders of the languages', () => {
  const files = readdirSync('locales/languages', { recursive: true }).filter((path) => /[\\/]/.test(path))
  const found = Object.keys(LANGUAGES).map((tag) => `${tag}/index.ts`)
  expect(found.sort()).toEqual(files.map((path) => path.replace('\\', '/')).sort())
})

it('has no folder that is not named after a CLDR locale', () => {
  expect(Object.keys(LANGUAGES).filter((tag) => !allLocales.includes(tag))).toEqual([])
})

it('gives a tag the rules of its language, unless its script has its own', () => {
  expect(rulesOf('nb-SJ').ordinals).toEqual({ day: '#.' })
  expect(rulesOf('zh-Hans-SG').omitsConjunction).toBe('relative')
  expect(rulesOf('zh-Hant-HK').omitsConjunction).toBe('always')
})
