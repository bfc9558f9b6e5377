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
  /** Why ours is right, in terms that the next reader can check. */
  evidence: string
}

/** The corrections that may apply to a tag. */
export const correctionsFor = (corrections: readonly Correction[], tag: string): Correction[] =>
  corrections.filter(({ locale }) => `${tag}-`.startsWith(`${locale}-`))

function correct(tree: Tree, path: string, correction: Correction): Tree {
  const { at, cldr, ours } = correction
  if (typeof tree === 'string') return (at.test(path) ? tree.replace(cldr, ours) : tree) as Tree
  const entries = Object.entries<Tree>(tree).map(([key, branch]) => [
    key,
    correct(branch, path ? `${path}.${key}` : key, correction),
  ])
  return Object.fromEntries(entries)
}

/** One of a locale's CLDR files, with the corrections made in their order. */
export function correctedData(corrections: readonly Correction[], file: CldrFile, tag: string): Tree {
  return correctionsFor(corrections, tag)
    .filter((correction) => correction.file === file)
    .reduce((tree, correction) => correct(tree, '', correction), localeData(AREAS[file], file, tag))
}
