import type { Input } from '@timewords/words/reading/input'
import type { Grammar } from '../dictionary/grammar'
import type { Meanings } from '../dictionary/meanings'
import type { Reader } from '../reader'
import { isBoundary } from '../separators'
import { numbersAt } from './numbers'
import { ORDINAL_DAY, ORDINAL_DAY_OR_HOUR, type Token, type TokenSource } from './patterns'

/** Finds the words and numbers at any position of one text. */
export interface Scanner extends TokenSource {
  input: Input
  grammar: Grammar
  /** The entries that start at a position, the longest first. */
  lookUp<Meaning>(entries: Meanings<Meaning>, position: number): { meanings: Meaning[]; end: number }[]
}

/** Longer than any entry of a dictionary. */
const MAX_WORD_LENGTH = 60

/** Stripping leaves a space or a comma between two numbers. */
export const skipGap = (text: string, position: number): number =>
  text[position] === ' ' || text[position] === ',' ? position + 1 : position

const isOrdinal = ({ slots }: Token) => slots === ORDINAL_DAY || slots === ORDINAL_DAY_OR_HOUR

export function createScanner(reader: Reader, input: Input): Scanner {
  const { text } = input.folded
  const grammar = reader.getGrammar()
  const boundaries: number[] = []
  for (let position = 1; position <= text.length; position++)
    if (position === text.length || isBoundary(input, position)) boundaries.push(position)
  const tokens: Token[][] = []
  const stretches: string[][] = []

  /** The stretches of text from a position to each boundary, the longest first. */
  const stretchesAt = (position: number) =>
    (stretches[position] ??= boundaries
      .filter((end) => end > position && end <= position + MAX_WORD_LENGTH)
      .map((end) => text.slice(position, end))
      .reverse())

  function lookUp<Meaning>(entries: Meanings<Meaning>, position: number) {
    const found: { meanings: Meaning[]; end: number }[] = []
    if (!grammar.initials.has(text[position])) return found
    for (const stretch of stretchesAt(position)) {
      const meanings = entries.get(stretch)
      if (meanings) found.push({ meanings, end: position + stretch.length })
    }
    return found
  }

  function addTerms(found: Token[], start: number): Token[] {
    for (const { meanings, end } of lookUp(grammar.terms, start))
      for (const { slots, value } of meanings) found.push({ slots, value, start, end, digits: undefined })
    return found
  }

  function readTokens(start: number): Token[] {
    const found = addTerms(numbersAt(reader, input, start), start)
    // An ordinal such as "twenty-first" is made of its tens and its units.
    for (const { value, digits, end } of found)
      if (!digits && (value === 20 || value === 30))
        for (const unit of addTerms([], end))
          if (isOrdinal(unit) && unit.value < 10) found.push({ ...unit, start, value: value + unit.value })
    return found
  }

  return {
    input,
    text,
    grammar,
    boundaries,
    lookUp,
    tokensAt: (position) => (tokens[position] ??= readTokens(skipGap(text, position))),
  }
}
