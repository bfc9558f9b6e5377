import type { UnitSet } from '@timewords/time/arithmetic/unit-set'
import type { Unit } from '@timewords/time/units'
import { DOT, SPACE } from '../characters'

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
  /** Whether long or short output has exactly this spelling, which must then read back. */
  isStandard: boolean
}

/** Everything that one folded word or phrase can mean. */
export interface Word {
  forms: Form[]
  /** The units of `forms`. */
  local: UnitSet
  /** Its unit in English, if any. */
  english: UnitSet
  /** The count that it carries with no digit: 2 for a dual. */
  impliedCount: number | undefined
  /** Its value as a number: "an", "two", "half". */
  number: number | undefined
  /** "and a half" adds this to the count before it. */
  addend: number | undefined
  joins: boolean
  /** Whether it is also the "to" of "5 to 10 minutes". */
  marksRange: boolean
  /** Whether the next word follows it with no space, as after Yoruba's "àti". */
  runsOn: boolean
}

/** A trie of folded words, by character code. A space stands for any run of spaces and dots. */
export interface Lexicon {
  word: Word | undefined
  next: Map<number, Lexicon>
}

export const createLexicon = (): Lexicon => ({ word: undefined, next: new Map() })

/** The entry for a folded word, made if it is new. */
export function entryFor(lexicon: Lexicon, folded: string): Word {
  const key = folded.replace(/[ .]+/g, ' ').trim()
  let node = lexicon
  for (let index = 0; index < key.length; index++) {
    const child = node.next.get(key.charCodeAt(index)) ?? createLexicon()
    node.next.set(key.charCodeAt(index), child)
    node = child
  }
  node.word ??= {
    forms: [],
    local: 0,
    english: 0,
    impliedCount: undefined,
    number: undefined,
    addend: undefined,
    joins: false,
    marksRange: false,
    runsOn: false,
  }
  return node.word
}

/** A letter of the Latin, Greek or Cyrillic script, where words never run into each other. */
const isSpacedLetter = (code: number) => (code >= 0x61 && code <= 0x7a) || (code >= 0xdf && code < 0x530)

/** The longest word at `start`. The search ends with the trie, so a whole text is read in linear time. */
export function longestWord(
  lexicon: Lexicon,
  text: string,
  start: number,
): { word: Word; end: number } | undefined {
  let found: { word: Word; end: number } | undefined
  let node: Lexicon | undefined = lexicon
  for (let index = start; index < text.length; ) {
    const code = text.charCodeAt(index++)
    const isGap = code === SPACE || code === DOT
    node = node.next.get(isGap ? SPACE : code)
    if (!node) break
    while (isGap && (text[index] === ' ' || text[index] === '.')) index++
    const runsOn = index < text.length && isSpacedLetter(code) && isSpacedLetter(text.charCodeAt(index))
    if (node.word && (!runsOn || node.word.runsOn)) found = { word: node.word, end: index }
  }
  return found
}
