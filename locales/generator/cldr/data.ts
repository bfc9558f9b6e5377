import { readFileSync } from 'node:fs'
import { join } from 'node:path'

/** CLDR's JSON is a tree of objects with strings for leaves. */
export type Tree = { [key: string]: Tree } & string

/** The build runs from the repository's root. */
export const packagePath = (path: string): string => join(process.cwd(), 'node_modules', path)

export const readJson = (path: string): Tree => JSON.parse(readFileSync(packagePath(path), 'utf8'))

const supplemental = (name: string): Tree => readJson(`cldr-core/supplemental/${name}.json`).supplemental

let recent = { tag: '', files: new Map<string, Tree>() }

/** Several sections read the same files, so those of the latest locale are kept. */
export function localeData(area: string, file: string, tag: string): Tree {
  if (recent.tag !== tag) recent = { tag, files: new Map() }
  const path = `cldr-${area}-full/main/${tag}/${file}.json`
  const data = recent.files.get(path) ?? readJson(path).main[tag]
  recent.files.set(path, data)
  return data
}

export const names = (tree: Tree): string[] => Object.values(tree)

export const isSame = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b)

const likelySubtags = supplemental('likelySubtags').likelySubtags
export const parentLocales = supplemental('parentLocales').parentLocales.parentLocale
export const numberingSystems = supplemental('numberingSystems').numberingSystems
export const languageAliases = supplemental('aliases').metadata.alias.languageAlias
export const dayPeriodRules = supplemental('dayPeriods').dayPeriodRuleSet
export const coverageLevels = readJson('cldr-core/coverageLevels.json').coverageLevels
export const allLocales = Object.values<string>(
  readJson('cldr-core/availableLocales.json').availableLocales.full,
)
export const defaultContent = Object.values<string>(readJson('cldr-core/defaultContent.json').defaultContent)

export const WEEKDAYS = ['sun', 'mon', 'tue', 'wed', 'thu', 'fri', 'sat']

/** By region, with "001" for the rest of the world. 0 is Sunday. */
export const firstDays: Record<string, number> = Object.fromEntries(
  Object.entries(supplemental('weekData').weekData.firstDay)
    .filter(([region]) => !region.includes('-alt-'))
    .map(([region, day]) => [region, WEEKDAYS.indexOf(day)]),
)

/** A CLDR tag's subtags, and the script and region that it most likely means. */
export function subtags(tag: string) {
  const [language, ...rest] = tag.split('-')
  const script = rest.find((subtag) => /^[A-Z][a-z]{3}$/.test(subtag))
  const region = rest.find((subtag) => /^([A-Z]{2}|\d{3})$/.test(subtag))
  const likely = likelySubtags[`${language}-${script ?? region}`] ?? likelySubtags[language] ?? ''
  const [, likelyScript, likelyRegion] = likely.split('-')
  return {
    language,
    script,
    region,
    likelyScript: script ?? likelyScript,
    likelyRegion: region ?? likelyRegion,
  }
}
