import { NO_UNITS, type UnitSet } from '@timewords/time/arithmetic/unit-set'
import type { Unit } from '@timewords/time/units'
import { DOT, HYPHEN, isLowerCase, SPACE } from '../characters'

/** How a word stands beside its number. It tells apart units that share their letters. */
export interface Spelling {
  isBeforeNumber: boolean
  isSpaced: boolean
  isDotted: boolean
  isCapital: boolean
}

/** One way in which the locale writes a unit. */
export interface Form extends Spelling {
  unit: Unit
  /** Whether long or short output has exactly this spelling, so that the parser must accept it. */
  isStandard: boolean
}

/** The parts that a word can play beside naming a unit. `ReadingTable` explains each. */
export const NUMBER_ROLES = ['number', 'multiplier', 'afterDigit', 'link', 'unfinished'] as const
export const COUNT_ROLES = ['article', 'fraction', 'plus', 'plusNext'] as const
export const OTHER_ROLES = ['oneAfter', 'counter', 'of', 'and', 'to', 'inDate'] as const

export type Role = (typeof NUMBER_ROLES | typeof COUNT_ROLES | typeof OTHER_ROLES)[number]

/** Everything that one folded word or phrase can mean. A role holds the word's value in it, or 1 if it has none. */
export interface Word extends Partial<Record<Role, number>> {
  /** A space in it stands for any run of spaces, dots and hyphens. */
  key: string
  forms: Form[]
  /** Its units in the locale, which are those of `forms`. */
  local: UnitSet
  /** Its unit in English, if any. */
  english: UnitSet
  /** How many of its unit it names: 2 for a fortnight, in weeks. */
  scale?: number
  /** The count that it carries with no digit: 2 for a dual. */
  impliedCount?: number
  /** A count before a word from `alone` must be below this: 2 for a singular, and 0 for a word such as "이틀", two days. */
  countLimit?: number
  /** Whether the past or future gives it a further unit: Indonesian "2 h lalu" is days. */
  isAmbiguousInTense?: boolean
  /** Whether any word may follow it with no space, as after Yoruba's "àti". */
  needsNoSpace?: boolean
}

/** Words by their first character, the longest first. */
export type Lexicon = Map<number, Word[]>

export interface Match {
  word: Word
  end: number
}

export const isUnitWord = (word: Word | undefined): word is Word =>
  word !== undefined && (word.local | word.english) !== 0

/** The entry for a folded word, made if it is new. */
export function getOrAddWord(lexicon: Lexicon, folded: string): Word {
  const key = folded
    .replace(/(\S)-(?=\S)/g, '$1 ')
    .replace(/[ .]+/g, ' ')
    .trim()
  const words = lexicon.get(key.charCodeAt(0)) ?? []
  const existing = words.find((word) => word.key === key)
  if (existing) return existing
  const word = { key, forms: [], local: NO_UNITS, english: NO_UNITS }
  words.splice(words.filter((other) => other.key.length >= key.length).length, 0, word)
  lexicon.set(key.charCodeAt(0), words)
  return word
}

const isSeparator = (code: number) => code === SPACE || code === DOT || code === HYPHEN

/** Where a word that starts at `start` ends, or 0 if it is not there. Only a unit's name needs its spaces. */
export function endOfWord(word: Word, text: string, start: number): number {
  let index = start
  for (let position = 0; position < word.key.length; position++) {
    const code = word.key.charCodeAt(position)
    if (code === SPACE) {
      if (isUnitWord(word) && !isSeparator(text.charCodeAt(index))) return 0
      while (isSeparator(text.charCodeAt(index))) index++
    } else if (code !== text.charCodeAt(index++)) return 0
  }
  return index
}

export const wordsAt = (lexicon: Lexicon, text: string, start: number): Word[] =>
  lexicon.get(text.charCodeAt(start)) ?? []

/** Latin, Greek and Cyrillic come before this in Unicode. Their words never run into each other. */
const ARMENIAN = 0x530
/** Armenian, Hebrew and Arabic come before this. They attach conjunctions, but space their counts. */
export const DEVANAGARI = 0x900

function isBetweenWords(text: string, index: number, firstUnspaced: number): boolean {
  const isLetter = (code: number) => isLowerCase(code) || (code >= 0xdf && code < firstUnspaced)
  return index >= text.length || !isLetter(text.charCodeAt(index - 1)) || !isLetter(text.charCodeAt(index))
}

/** A count may run into the next word, as in "Viertelstunde", but not into a letter or two: "tens" is not ten seconds. */
export const mayEndCount = (lexicon: Lexicon, text: string, end: number): boolean =>
  isBetweenWords(text, end, DEVANAGARI) ||
  wordsAt(lexicon, text, end).some((word) => word.key.length > 2 && endOfWord(word, text, end))

/** The longest word at `start`. */
export function longestWord(lexicon: Lexicon, text: string, start: number): Match | undefined {
  for (const word of wordsAt(lexicon, text, start)) {
    const end = endOfWord(word, text, start)
    if (!end) continue
    const isCount = (word.article || word.fraction || word.plus || word.plusNext) && !isUnitWord(word)
    const endsWord = isCount ? mayEndCount(lexicon, text, end) : isBetweenWords(text, end, ARMENIAN)
    if (endsWord || word.needsNoSpace) return { word, end }
  }
  return undefined
}
