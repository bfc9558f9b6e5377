import type { Input } from '@timewords/words/reading/input'
import type { Grammar } from '../dictionary/grammar'
import type { Meanings } from '../dictionary/meanings'
import type { Reader } from '../reader'
import { isBoundary } from '../separators'
import { numbersAt } from './numbers'
import type { Slot, Token } from './patterns'

/** Finds the words and numbers at any position of one text. */
export interface Scanner {
  input: Input
  grammar: Grammar
  /** The positions at which a word or a number can end. */
  boundaries: number[]
  /** The entries that start at a position, the longest first. */
  lookUp<Meaning>(entries: Meanings<Meaning>, position: number): { meanings: Meaning[]; end: number }[]
  tokensAt(position: number, slot: Slot): Token[]
  endOfWord(position: number, word: string): number
}

/** Longer than any entry of a dictionary. */
const MAX_WORD_LENGTH = 60

/** Stripping leaves a space or a comma between two numbers. */
export const skipGap = (text: string, position: number): number =>
  text[position] === ' ' || text[position] === ',' ? position + 1 : position

const isNumber = ({ role }: Token) => !role
const isShort = ({ role, digits = '' }: Token) => !role && digits.length <= 2

/** Whether a token can fill a slot. Values that are too large are left for a clearer error. */
function fits(token: Token, slot: Slot, { hasOrdinalHours }: Grammar): boolean {
  const { role, digits } = token
  if (slot === 'year') return isNumber(token) && digits !== undefined
  if (slot === 'day') return isShort(token) || role === 'ordinal'
  if (slot === 'hour')
    return isShort(token) || role === 'namedHour' || (hasOrdinalHours && role === 'ordinal')
  return role ? role === slot : isShort(token) && /^(minute|second|shift|monthNumber)$/.test(slot)
}

export function createScanner(reader: Reader, input: Input): Scanner {
  const { text } = input.folded
  const grammar = reader.getGrammar()
  const boundaries = Array.from(text.split(''), (_, index) => index + 1).filter(
    (position) => position === text.length || isBoundary(input, position),
  )
  const tokens: Token[][] = []

  function lookUp<Meaning>(entries: Meanings<Meaning>, position: number) {
    const found = []
    for (const end of boundaries) {
      const meanings =
        end > position && end <= position + MAX_WORD_LENGTH && entries.get(text.slice(position, end))
      if (meanings) found.unshift({ meanings, end })
    }
    return found
  }

  function wordsAt(start: number): Token[] {
    return lookUp(grammar.terms, start).flatMap(({ meanings, end }) =>
      meanings.map((term) => ({ ...term, start, end })),
    )
  }

  function readTokens(start: number): Token[] {
    const simple = [...numbersAt(reader, input, start), ...wordsAt(start)]
    // An ordinal such as "twenty-first" is made of its tens and its units.
    const tens = simple.filter(
      ({ value, digits, role = 'ordinal' }) =>
        role === 'ordinal' && !digits && (value === 20 || value === 30),
    )
    const compounds = tens.flatMap(({ value, end }) =>
      wordsAt(end)
        .filter((unit) => unit.role === 'ordinal' && unit.value < 10)
        .map((unit) => ({ ...unit, start, value: value + unit.value })),
    )
    return [...simple, ...compounds]
  }

  return {
    input,
    grammar,
    boundaries,
    lookUp,
    tokensAt(position, slot) {
      tokens[position] ??= position < text.length ? readTokens(skipGap(text, position)) : []
      return tokens[position].filter((token) => fits(token, slot, grammar))
    },
    endOfWord(position, word) {
      const end = position + word.length
      return text.startsWith(word, position) && boundaries.includes(end) ? end : 0
    },
  }
}
