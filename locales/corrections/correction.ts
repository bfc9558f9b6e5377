import { localeData, type Tree } from '../generator/cldr'

/** The files that can be corrected, with the part of CLDR that each is in. */
const AREAS = {
  units: 'units',
  dateFields: 'dates',
  'ca-gregorian': 'dates',
  'ca-generic': 'dates',
  listPatterns: 'misc',
}

export type CldrFile = keyof typeof AREAS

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

function correct(tree: Tree, path: string, correction: Correction): Tree {
  const { at, cldr, ours, beside = {} } = correction
  const entries = Object.entries<Tree>(tree).flatMap(([key, branch]) => {
    if (typeof branch !== 'string') return [[key, correct(branch, `${path}${key}.`, correction)]]
    const text = at.test(path + key) ? branch.replace(cldr, ours) : branch
    return [[key, text], ...(text === branch ? [] : Object.entries(beside))]
  })
  return Object.fromEntries(entries)
}

/** One of a locale's CLDR files, with the corrections made in their order. */
export function correctedData(corrections: readonly Correction[], file: CldrFile, tag: string): Tree {
  return correctionsFor(corrections, tag)
    .filter((correction) => correction.file === file)
    .reduce((tree, correction) => correct(tree, '', correction), localeData(AREAS[file], file, tag))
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
