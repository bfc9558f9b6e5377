import type { PluralCategory } from '@timewords/core'
import type { RangesTable } from '@timewords/core/table'
import * as pluralCategories from 'make-plural/pluralCategories'
import { localeData, readJson, subtags } from '../cldr/data'

const RANGES = readJson('cldr-core/supplemental/pluralRanges.json').supplemental.plurals
const CATEGORIES: Record<string, { cardinal: string[] } | undefined> = pluralCategories

export function rangesOf(tag: string): RangesTable {
  const { language } = subtags(tag)
  const { numbers } = localeData('numbers', 'numbers', tag)
  const { range } = numbers[`miscPatterns-numberSystem-${numbers.defaultNumberingSystem}`]
  const separator = /^\{0\}(.+)\{1\}$/.exec(range)?.[1]
  if (!separator) throw new Error(`The range pattern of ${tag} has text around its numbers: ${range}`)

  const categories = CATEGORIES[language]?.cardinal ?? []
  const exceptions = categories.flatMap((start) =>
    categories.flatMap((end) => {
      // As in ICU, a pair that CLDR does not list is "other".
      const category = RANGES[language]?.[`pluralRange-start-${start}-end-${end}`] ?? 'other'
      return category === end ? [] : [[`${start}-${end}`, category as PluralCategory]]
    }),
  )
  return { separator, ...(exceptions.length > 0 && { plurals: Object.fromEntries(exceptions) }) }
}
