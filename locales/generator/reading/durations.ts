import type { ReadingTable } from '@timewords/core/sections/reading'
import { withEndings } from '../../src/word-forms'
import { subtags } from '../cldr/data'
import { folderOf, LANGUAGES } from '../languages'
import { numberPartsOf } from './number-parts'
import { decimalsOf, spellingsOf } from './spell-out'

const wordsIn = (list: string) => list.split(',').flatMap((word) => withEndings(word.trim()))

/** Joins the lists of words under each key. For anything else, the last table decides. */
function merge<Value>(values: Value[]): Value {
  if (typeof values[0] === 'string')
    return [...new Set((values as string[]).flatMap(wordsIn))].join() as Value
  if (typeof values[0] !== 'object') return values[values.length - 1]
  const tables = values as Record<string, unknown>[]
  const keys = [...new Set(tables.flatMap(Object.keys))]
  return Object.fromEntries(
    keys.map((key) => [key, merge(tables.flatMap((table) => table[key] ?? []))]),
  ) as Value
}

/** A second script has words of its own, as `sr-Latn` has, unless its language's words serve both. */
function durationsFolderOf(tag: string): string {
  const { language, likelyScript } = subtags(tag)
  const isInScript =
    likelyScript === subtags(language).likelyScript || LANGUAGES[language]?.durations?.hasBothScripts
  return isInScript ? folderOf(language) : `${language}-${likelyScript}`
}

const countsOf = (language: string): ReadingTable[] => [
  ...numberPartsOf(spellingsOf(language)),
  ...decimalsOf(language).map(([value, text]) => ({ plus: { [value]: text } })),
]

/** The words that are read with no table. A language that has numbers among them gets CLDR's below a hundred. */
export function builtInWordsOf(language: string): ReadingTable | undefined {
  const words = LANGUAGES[folderOf(language)].durations?.builtInWords
  if (!words?.number) return words && merge([words])
  const simple = [...spellingsOf(language)].filter(
    ([value]) => value < 20 || (value < 100 && value % 10 === 0),
  )
  return merge([words, ...simple.map(([value, texts]) => ({ number: { [value]: [...texts].join() } }))])
}

const readings = new Map<string, ReadingTable>()

/** Counts in words from CLDR, and the language's everyday words. Built-in counts are not repeated. */
export function readingOf(tag: string): ReadingTable {
  const folder = durationsFolderOf(tag)
  if (!readings.has(folder)) {
    const { builtInWords, words = {} } = LANGUAGES[folder]?.durations ?? {}
    const numbers = builtInWords?.number ? [] : countsOf(folder)
    readings.set(folder, merge([...numbers, words]))
  }
  return readings.get(folder) as ReadingTable
}
