import { localeData, type Tree } from '../generator/cldr'

/** The files that can be corrected, with the part of CLDR that each is in. */
const AREAS = {
  units: 'units',
  dateFields: 'dates',
  'ca-gregorian': 'dates',
  'ca-generic': 'dates',
  listPatterns: 'misc',
}

type CldrFile = keyof typeof AREAS

/** A slip in CLDR, and what the tables say instead. */
export interface Correction {
  /** A tag, which also stands for the longer tags that start with it. */
  locale: string
  file: CldrFile
  /** Picks texts by their keys in the file, joined with dots: `units.long.duration-hour.unitPattern-count-one`. */
  at: RegExp
  /** What CLDR says there, whole or in part. A text that does not say it is left alone. */
  cldr: string | RegExp
  /** What replaces it. `$1` is a group of `cldr`. */
  ours: string
  /** Texts to put beside the corrected one, by their keys: a singular, where CLDR has only the plural. */
  beside?: Record<string, string>
  /** Why ours is right, in terms that the next reader can check. */
  evidence: string
}

/** The corrections that may apply to a tag. */
export const correctionsFor = (corrections: readonly Correction[], tag: string): Correction[] =>
  corrections.filter(({ locale }) => `${tag}-`.startsWith(`${locale}-`))

/** Makes the corrections in their order, and adds to `used` each that changes something. */
function correct(tree: Tree, corrections: Correction[], used: Set<Correction>, path = ''): Tree {
  const result: Record<string, Tree | string> = {}
  const added: Record<string, string> = {}
  for (const [key, branch] of Object.entries<Tree>(tree)) {
    if (typeof branch !== 'string') {
      result[key] = correct(branch, corrections, used, `${path}${key}.`)
      continue
    }
    let text: string = branch
    for (const correction of corrections.filter(({ at }) => at.test(path + key))) {
      const before = text
      text = text.replace(correction.cldr, correction.ours)
      if (text === before) continue
      used.add(correction)
      Object.assign(added, correction.beside)
    }
    result[key] = text
  }
  return { ...result, ...added } as Tree
}

/** One of a locale's CLDR files, corrected. `used` collects the corrections that it needed. */
export function correctedData(
  corrections: readonly Correction[],
  file: CldrFile,
  tag: string,
  used = new Set<Correction>(),
): Tree {
  const data = localeData(AREAS[file], file, tag)
  const own = correctionsFor(corrections, tag).filter((correction) => correction.file === file)
  return own.length > 0 ? correct(data, own, used) : data
}

export type Change = [at: RegExp, cldr: Correction['cldr'], ours: string, beside?: Record<string, string>]

/** Several corrections that rest on the same evidence. */
export function slips(file: CldrFile, locale: string, evidence: string, ...changes: Change[]): Correction[] {
  return changes.map(([at, cldr, ours, beside = {}]) => ({
    locale,
    file,
    at,
    cldr,
    ours,
    beside,
    evidence,
  }))
}

/** CLDR derives the Yoruba of Benin from that of Nigeria, letter by letter, and so must a correction. */
export const beninLetters = (file: CldrFile, at: RegExp): Correction[] =>
  slips(
    file,
    'yo-BJ',
    'CLDR writes "ɔ", "ɛ" and "sh" throughout yo-BJ.',
    [at, /ọ/g, 'ɔ'],
    [at, /ẹ/g, 'ɛ'],
    [at, /ṣ/g, 'sh'],
  )
