import type { LocaleTable, PluralCategory } from '@timewords/core'
import * as cardinals from 'make-plural/cardinals'
import {
  allLocales,
  coverageLevels,
  defaultContent,
  languageAliases,
  parentLocales,
  subtags,
} from './cldr/data'
import { byTag, folderOf, tagsServedBy } from './languages'
import { readingOf } from './reading/durations'
import { relativeReadingOf } from './reading/moments'
import { calendarOf } from './sections/calendar'
import { casesOf } from './sections/cases'
import { listsOf } from './sections/lists'
import { namesOf } from './sections/names'
import { numbersOf } from './sections/numbers'
import { relativeOf, unitsOf } from './sections/phrases'
import { rangesOf } from './sections/ranges'

const modernLocales = Object.keys(coverageLevels).filter((tag) => coverageLevels[tag] === 'modern')
const mainLocales = [...modernLocales.flatMap(tagsServedBy), ...Object.keys(byTag('needsTable'))]

interface Catalogue {
  tables: LocaleTable[]
  /** Every known tag, with the tag of the table that has its words. */
  tableTags: Map<string, string>
}

/** The locale that a tag is a region of: `zh` for `zh-Hans-SG`, `zh-Hant` for `zh-Hant-HK`. */
function mainLocaleOf(tag: string): string {
  const { language, likelyScript } = subtags(tag)
  return likelyScript === subtags(language).likelyScript ? language : `${language}-${likelyScript}`
}

/** CLDR's rule, which takes a count as a number or as decimal text. */
function cardinalRuleOf(tag: string) {
  const rules: Record<string, (count: number | string) => PluralCategory> = cardinals
  // CLDR's root has one category, like Japanese.
  return rules[tag.replace('-', '_')] ?? rules[subtags(tag).language] ?? rules.ja
}

function pluralOf(tag: string): LocaleTable['plural'] {
  const rule = cardinalRuleOf(tag)
  // The rules read a count's decimals from its text, which below a millionth has an exponent instead.
  const inDecimals = "(n < 1e-6 ? n.toFixed(9).replace(/\\.?0+$/, '') : String(n))"
  return new Function(`return ${String(rule).replace('String(n)', () => inDecimals)}`)()
}

function tableOf(tag: string): LocaleTable {
  const relative = relativeOf(tag)
  const units = unitsOf(tag, relative)
  return {
    tag,
    plural: pluralOf(tag),
    decimalPlural: cardinalRuleOf(tag),
    ...numbersOf(tag),
    lists: listsOf(tag),
    units,
    ranges: rangesOf(tag),
    relative,
    calendar: calendarOf(tag),
    names: namesOf(tag),
    cases: casesOf(tag),
    reading: readingOf(tag),
    relativeReading: relativeReadingOf(tag),
  }
}

/** Of locales with the same words, the one that others inherit from gives the table its name. */
function seniority(tag: string): number {
  if (mainLocales.includes(tag)) return folderOf(tag) === tag ? 0 : 1
  return Object.values<string>(parentLocales).includes(tag) ? 2 : 3
}

/** The other ways to write a tag: with or without its likely script, and under a retired language code. */
function spellings(tag: string): string[] {
  const { language, script, region, likelyScript } = subtags(tag)
  const join = (...parts: (string | undefined)[]) => parts.filter(Boolean).join('-')
  const retired = Object.keys(languageAliases).filter(
    (code) => code.length === 2 && languageAliases[code]._replacement === join(language, script),
  )
  const isScriptImplied = subtags(join(language, region)).likelyScript === likelyScript
  return [
    join(language, likelyScript, region),
    ...(isScriptImplied ? [join(language, region)] : []),
    ...retired.map((code) => join(code, region)),
  ]
}

/** Where a language is written in another script than its usual one: PK for `pa`. */
function regionsInOtherScripts(language: string): string[] {
  return [...allLocales, ...defaultContent]
    .filter((tag) => tag.startsWith(`${language}-`))
    .flatMap((tag) => subtags(tag).region ?? [])
    .filter((region) => subtags(`${language}-${region}`).likelyScript !== subtags(language).likelyScript)
}

function withCoverage(table: LocaleTable, tableTags: Map<string, string>): LocaleTable {
  const { tag } = table
  const known = [...tableTags.keys()]
  const own = known.filter((name) => name !== tag && tableTags.get(name) === tag)
  const parentOf = (name: string) => name.replace(/-([A-Z]{2}|\d{3})$/, '')
  const aliases = own.filter((name) => parentOf(name) === name || tableTags.get(parentOf(name)) !== tag)
  const differing = known.filter(
    (name) => tableTags.get(parentOf(name)) === tag && tableTags.get(name) !== tag,
  )
  const regions = differing
    .filter((name) => !subtags(tag).region && parentOf(name) !== name)
    .map((name) => subtags(name).region as string)
  const exceptRegions = [...new Set([...regions, ...regionsInOtherScripts(tag)])]
  return {
    ...table,
    ...(aliases.length > 0 && { aliases }),
    ...(exceptRegions.length > 0 && { exceptRegions }),
  }
}

/** One table for each distinct set of words among the main locales and their regions. */
export function buildCatalogue(): Catalogue {
  const hasVariant = (tag: string) => /-[a-z]{5,}/.test(tag)
  const isWanted = (tag: string) => mainLocales.includes(mainLocaleOf(tag)) && !hasVariant(tag)
  const byWords = new Map<string, LocaleTable>()
  const tableTags = new Map<string, string>()
  for (const tag of allLocales.filter(isWanted).sort((a, b) => seniority(a) - seniority(b))) {
    const table = tableOf(tag)
    const words = JSON.stringify({ ...table, tag: undefined, plural: String(table.plural) })
    if (!byWords.has(words)) byWords.set(words, table)
    tableTags.set(tag, (byWords.get(words) as LocaleTable).tag)
  }
  for (const tag of defaultContent.filter(isWanted)) {
    tableTags.set(tag, tableTags.get(mainLocaleOf(tag)) as string)
  }
  for (const [tag, tableTag] of [...tableTags]) {
    for (const spelling of spellings(tag)) if (!tableTags.has(spelling)) tableTags.set(spelling, tableTag)
  }
  return { tables: [...byWords.values()].map((table) => withCoverage(table, tableTags)), tableTags }
}
