import type { ReadingTable } from '@timewords/core/sections/reading'
import { DURATION_FILES } from '../languages/durations'
import { subtags } from './cldr'
import { numberPartsOf } from './number-parts'
import { decimalsOf, spellingsOf } from './spell-out'

/** "час(|а|ов)" is "час", "часа" and "часов". */
function withEndings(word: string): string[] {
  const [group, endings] = /\((.*?)\)/.exec(word) ?? []
  return group ? endings.split('|').flatMap((ending) => withEndings(word.replace(group, ending))) : [word]
}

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

/** A locale's file: `sr-Latn` has its own, and so has any other second script but that of Chinese. */
function folderOf(tag: string): string {
  const { language, likelyScript } = subtags(tag)
  const isSecondScript = likelyScript !== subtags(language).likelyScript && !likelyScript.startsWith('Han')
  return isSecondScript ? `${language}-${likelyScript}` : language.replace('nb', 'no')
}

const countsOf = (language: string): ReadingTable[] => [
  ...numberPartsOf(spellingsOf(language)),
  ...decimalsOf(language).map(([value, text]) => ({ plus: { [value]: text } })),
]

const readings = new Map<string, ReadingTable>()

/** Counts in words from CLDR, and the language's everyday words. English counts are in the parser itself. */
export function readingOf(tag: string): ReadingTable {
  const folder = folderOf(tag)
  if (!readings.has(folder)) {
    const numbers = folder === 'en' ? [] : countsOf(folder)
    readings.set(folder, merge([...numbers, DURATION_FILES[folder]?.words ?? {}]))
  }
  return readings.get(folder) as ReadingTable
}
