import type { RelativeReadingTable } from '@timewords/core/sections/relative-reading'
import { localeData, subtags } from '../cldr/data'
import { folderOf, LANGUAGES } from '../languages'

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

export function relativeReadingOf(tag: string): RelativeReadingTable {
  const { language, likelyScript } = subtags(tag)
  const moments = LANGUAGES[folderOf(language)]?.moments
  const isInScript = likelyScript === subtags(language).likelyScript || moments?.hasBothScripts
  const words = (isInScript && moments?.words) || {}
  return {
    ...words,
    weeks: periodWords(tag, 'week', words.weeks),
    months: periodWords(tag, 'month', words.months),
    years: periodWords(tag, 'year', words.years),
  }
}
