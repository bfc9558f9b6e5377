import type { RelativeReadingTable } from '@timewords/core/sections/relative-reading'
import { withEndings } from '../../src/word-forms'
import { correctedData, rawData } from '../cldr/corrections'
import { localeData, subtags, WEEKDAYS } from '../cldr/data'
import { folderOf, LANGUAGES } from '../languages'
import { mapValues } from '../modules/source'
import { ordinalWordsOf } from './ordinals'

/** CLDR's "last week" to "next year" in every width, with a language's own words for them. */
function periodWords(tag: string, unit: string, everyday: RelativeReadingTable['weeks']) {
  const { fields } = localeData('dates', 'dateFields', tag).dates
  const words = { ...everyday }
  for (const offset of [-1, 0, 1]) {
    const inWidths = ['', '-short', '-narrow'].map((width) => fields[unit + width][`relative-type-${offset}`])
    words[offset] = [...new Set([...inWidths, ...(words[offset] ?? [])])]
  }
  return words
}

/** Adds the patterns of CLDR's "last Monday" where a correction replaced it, since other programs still write that. */
function withReplacedPhrases(tag: string, everyday: RelativeReadingTable['nearby']) {
  const [cldr, ours] = [rawData, correctedData].map((read) => read('dateFields', tag).dates.fields)
  const weekdays = rawData('ca-gregorian', tag).dates.calendars.gregorian.days.format.wide
  const nearby = { ...everyday }
  for (const day of WEEKDAYS) {
    for (const offset of [-1, 0, 1]) {
      const phrase: string = cldr[day][`relative-type-${offset}`]
      if (phrase === ours[day][`relative-type-${offset}`] || !phrase.includes(weekdays[day])) continue
      nearby[offset] = [...new Set([...(nearby[offset] ?? []), phrase.replace(weekdays[day], '{0}')])]
    }
  }
  return Object.keys(nearby).length > 0 && { nearby }
}

/** Writes out the endings in brackets, in every list of words. */
function expand<Value>(value: Value): Value {
  if (Array.isArray(value))
    return value.flatMap((item) => (typeof item === 'string' ? withEndings(item) : [expand(item)])) as Value
  return typeof value === 'object' ? (mapValues(value as Record<string, unknown>, expand) as Value) : value
}

/** A language's own words, and CLDR's ordinals if it has none. Ordinals keep their brackets, which the parser expands. */
function collectWords(language: string): RelativeReadingTable {
  const { moments, dateMarks } = LANGUAGES[language]
  // A language that marks the day with a character, as in "二十日", does not use ordinals for it.
  const { ordinals = dateMarks ? undefined : ordinalWordsOf(language), ...words } = moments?.words ?? {}
  return { ...expand(words), ...(ordinals && { ordinals }) }
}

const everydayWords = new Map<string, RelativeReadingTable>()

export function everydayWordsOf(language: string): RelativeReadingTable {
  if (!everydayWords.has(language)) everydayWords.set(language, collectWords(language))
  return everydayWords.get(language) as RelativeReadingTable
}

export function relativeReadingOf(tag: string): RelativeReadingTable {
  const { language, likelyScript } = subtags(tag)
  const moments = LANGUAGES[folderOf(language)]?.moments
  const isInScript = likelyScript === subtags(language).likelyScript || moments?.hasBothScripts
  // English is built into the parser.
  const words = moments && isInScript && language !== 'en' ? everydayWordsOf(folderOf(language)) : {}
  return {
    ...words,
    ...withReplacedPhrases(tag, words.nearby),
    weeks: periodWords(tag, 'week', words.weeks),
    months: periodWords(tag, 'month', words.months),
    years: periodWords(tag, 'year', words.years),
  }
}
