import type { Change, Correction } from '../../languages/language'
import { folderOf, LANGUAGES, prefixesOf } from '../languages'
import { localeData, type Tree } from './data'

/** The files that can be corrected, with the part of CLDR that each is in. */
export const AREAS = { units: 'units', dateFields: 'dates', 'ca-gregorian': 'dates', listPatterns: 'misc' }

type CldrFile = keyof typeof AREAS

/** Where the texts of each section are. `keys` is tested on a text's keys, and its groups are fields of a change. */
const SECTIONS: Record<Correction['section'], { file: CldrFile; keys: RegExp }> = {
  units: { file: 'units', keys: /\.(?<width>\w+)\.duration-(?<unit>\w+)\.unitPattern-count-(?<count>\w+)$/ },
  cases: { file: 'units', keys: /\.duration-(?<unit>\w+)\.(?<case>[a-z]+)-count-(?<count>\w+)$/ },
  relative: {
    file: 'dateFields',
    keys: /\.(?<unit>\w+)(-(?<width>\w+))?\.relativeTime-type-(?<tense>\w+)\.\w+-count-(?<count>\w+)$/,
  },
  now: { file: 'dateFields', keys: /\.second(-(?<width>\w+))?\.relative-type-0$/ },
  days: { file: 'dateFields', keys: /\.day(-(?<width>\w+))?\.relative-type-/ },
  weekdayPhrases: { file: 'dateFields', keys: /\.(?<weekday>(?!day)\w{3})\.relative-type-(?<offset>-?\d)$/ },
  calendar: { file: 'ca-gregorian', keys: /^dates\./ },
  lists: { file: 'listPatterns', keys: /^listPatterns\./ },
}

const hasKey = (path: string, key: string) =>
  new RegExp(`\\.${key.replaceAll('.', '\\.').replaceAll('*', '[^.]*')}\\.`).test(`${path}.`)

/** Whether a change is meant for the text that these keys, joined with dots, lead to. */
function chooses({ cldr, ours, singular, key, ...fields }: Change, { section }: Correction, path: string) {
  const match = SECTIONS[section].keys.exec(path)
  if (!match || (key && ![key].flat().some((keys) => hasKey(path, keys)))) return false
  const { width = 'long', offset, ...groups } = match.groups ?? {}
  const found: Record<string, string> = { ...groups, width, week: ['last', 'this', 'next'][+offset + 1] }
  return Object.entries(fields).every(([field, wanted]) =>
    [wanted].flat().some((one) => one === found[field]),
  )
}

/** Each change that changed something, with the first text that it changed: CLDR's, and the corrected one. */
type UsedChanges = Map<Change, { cldr: string; ours: string }>

/** Makes the changes in their order, and records them in `used`. */
function correct(tree: Tree, corrections: Correction[], used: UsedChanges, path = ''): Tree {
  const result: Record<string, Tree | string> = {}
  const added: Record<string, string> = {}
  for (const [key, branch] of Object.entries<Tree>(tree)) {
    if (typeof branch !== 'string') {
      result[key] = correct(branch, corrections, used, `${path}${key}.`)
      continue
    }
    const texts = { cldr: branch, ours: branch as string }
    for (const correction of corrections) {
      for (const change of correction.changes) {
        const changed = texts.ours.replace(change.cldr, change.ours)
        if (changed === texts.ours || !chooses(change, correction, path + key)) continue
        texts.ours = changed
        if (!used.has(change)) used.set(change, texts)
        if (change.singular) added['unitPattern-count-one'] = change.singular
      }
    }
    result[key] = texts.ours
  }
  return { ...result, ...added } as Tree
}

/** The corrections that may apply to one of a locale's files. */
export const correctionsFor = (file: CldrFile, tag: string): Correction[] =>
  prefixesOf(tag)
    .flatMap((prefix) => LANGUAGES[folderOf(prefix)]?.corrections ?? [])
    .filter(({ section }) => SECTIONS[section].file === file)

export const rawData = (file: CldrFile, tag: string): Tree => localeData(AREAS[file], file, tag)

/** One of a locale's CLDR files, corrected. `used` collects the changes that it needed. */
export function correctedData(file: CldrFile, tag: string, used: UsedChanges = new Map()): Tree {
  const corrections = correctionsFor(file, tag)
  return corrections.length > 0 ? correct(rawData(file, tag), corrections, used) : rawData(file, tag)
}
