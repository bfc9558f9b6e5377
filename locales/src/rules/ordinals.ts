import type { NamesTable, OrdinalRules } from '@timewords/core/sections/names'

// Model-written, and held against Moment and date-fns. CLDR's ordinals are those of ranks: French has
// "le 2e étage" but "le 2 juin". A language that is not here writes the plain number.

export const ENGLISH_ORDINALS: OrdinalRules = [
  ['#th', '1\\d'],
  ['#st', '1'],
  ['#nd', '2'],
  ['#rd', '3'],
  ['#th'],
]

const PLAIN: OrdinalRules = [['#']]
const DOTTED = { day: [['#.']] } as const
const IBERIAN = { day: [['#º']] } as const
const HAN = { day: [['#日']], other: PLAIN } as const
const DUTCH = { day: [['#ste', '^1|0[018]|^8|[2-9]\\d'], ['#de']] } as const
const BALKAN = {
  day: [['#-ти', '1\\d'], ['#-ви', '1'], ['#-ри', '2'], ['#-ми', '[78]'], ['#-ти']],
} as const

export const ORDINALS: Record<string, NamesTable['ordinals']> = {
  af: DUTCH,
  az: {
    // The suffix follows the last vowel of the number as it is spoken.
    day: [
      ['#-üncü', '[34]|00'],
      ['#-uncu', '9|[13]0'],
      ['#-nci', '[27]|[25]0'],
      ['#-ncı', '6'],
      ['#-ıncı', '[469]0|^0'],
      ['#-inci'],
    ],
  },
  be: { day: [['#-га']], other: [['#-ы', '1\\d'], ['#-і', '[23]'], ['#-ы']] },
  bg: BALKAN,
  bn: {
    day: [['#লা', '^1'], ['#রা', '^[23]'], ['#ঠা', '^4'], ['#শে', '19|[23]\\d'], ['#ই']],
    other: PLAIN,
  },
  bs: DOTTED,
  ca: { day: [['#r', '^[13]'], ['#n', '^2'], ['#t', '^4'], ['#è']] },
  cs: DOTTED,
  cv: { day: [['#-мӗш']] },
  cy: {
    day: [
      ['#af', '^1'],
      ['#il', '^2'],
      ['#ydd', '^[34]'],
      ['#ed', '^[56]'],
      ['#fed', '^([789]|1[0258]|[24568]0|100)'],
      ['#eg', '^1\\d'],
      ['#ain'],
    ],
  },
  da: DOTTED,
  de: DOTTED,
  dsb: DOTTED,
  el: { day: [['#η']], other: PLAIN },
  en: { day: ENGLISH_ORDINALS },
  eo: { day: [['#-a']] },
  es: IBERIAN,
  et: DOTTED,
  eu: DOTTED,
  fa: { day: [['#م']] },
  fi: DOTTED,
  fo: DOTTED,
  fr: { day: [['#er', '^1'], ['#']], other: [['#er', '^1'], ['#e']] },
  ga: { day: [['#ú']] },
  gd: { day: [['#d', '^1'], ['#na', '2'], ['#mh']] },
  gl: IBERIAN,
  hr: DOTTED,
  hsb: DOTTED,
  hu: DOTTED,
  hy: { day: PLAIN, other: [['#-ին', '^1'], ['#-րդ']] },
  id: { day: PLAIN, other: [['ke-#']] },
  is: DOTTED,
  it: IBERIAN,
  ja: HAN,
  ka: { day: [['#-ლი', '^1'], ['მე-#', '^1?\\d|[2468]0|00'], ['#-ე']] },
  kk: { day: [['#-шы', '[69]|[123469]0'], ['#-ші']] },
  km: { day: [['ទី#']] },
  kn: { day: [['#ನೇ']] },
  ko: { day: [['#일']], other: PLAIN },
  ky: {
    day: [
      ['#-чү', '[34]|00'],
      ['#-чу', '9|[139]0'],
      ['#-чы', '6|[246]0'],
      ['#-чи', '[12578]|[78]0'],
      ['#-чү'],
    ],
  },
  lo: { day: [['ທີ່#']] },
  lt: { day: [['#-oji']] },
  lv: DOTTED,
  mk: BALKAN,
  ms: { day: PLAIN, other: [['ke-#']] },
  nb: DOTTED,
  nl: DUTCH,
  nn: DOTTED,
  no: DOTTED,
  pl: DOTTED,
  pt: IBERIAN,
  ru: { day: [['#-го']], other: [['#-й']] },
  si: { day: [['# වැනි']] },
  sk: DOTTED,
  sl: DOTTED,
  sq: DOTTED,
  sr: DOTTED,
  sv: { day: [['#:e', '1\\d'], ['#:a', '[12]'], ['#:e']] },
  ta: { day: [['#வது']] },
  te: { day: [['#వ']] },
  tg: { day: [['#-ум', '1\\d'], ['#-юм', '[23]|30'], ['#-ум']] },
  tr: { day: PLAIN, other: [['#.']] },
  uk: { day: [['#-го']], other: [['#-й']] },
  yo: { day: [['ọjọ́ #']], other: PLAIN },
  yue: HAN,
  zh: HAN,
}

/** Suffixes in Cyrillic would be wrong in this script. */
export const WITHOUT_ORDINALS = ['kk-Arab']
