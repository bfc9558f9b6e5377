import { show } from '@timewords/core/errors'
import { fail, type Input } from '@timewords/words/reading/input'
import type { PatternWords } from '@timewords/words/sources/dates/pattern-words'
import type { Step } from '../pattern/steps'

/** The current position in the folded (normalized) text, and the index of the current step. */
export interface Cursor {
  input: Input
  text: string
  position: number
  steps: Step[]
  index: number
  words: PatternWords
  fold(text: string): string
}

export function skipSpaces(cursor: Cursor): void {
  while (cursor.text[cursor.position] === ' ') cursor.position++
}

export const expected = (cursor: Cursor, what: string): never =>
  fail(cursor.input, 'syntax', cursor.position, `expected ${what}`)

/** The end of `name` if it is at the cursor, or else 0. Its spaces and dots are optional. */
export function endOfName(cursor: Cursor, name: string): number {
  const { text, position } = cursor
  let end = position
  for (const character of cursor.fold(name)) {
    if (character === ' ') while (text[end] === ' ') end++
    else if (text.startsWith(character, end)) end += character.length
    else if (character !== '.') return 0
  }
  return end > position ? end : 0
}

/** Moves to `end`, or to `earlierEnd` if the next literal starts there, as the dot of "janv." does with `MMM.`. */
export function advance(cursor: Cursor, end: number, earlierEnd: number): void {
  const next = cursor.steps[cursor.index + 1]
  const [literal] = next && !next.token ? cursor.fold(next.text).trim().split(' ') : ['']
  const isAt = (position: number) => cursor.text.startsWith(literal, position)
  cursor.position = isAt(earlierEnd) && !isAt(end) ? earlierEnd : end
}

export function readLiteral(cursor: Cursor, literal: string): void {
  for (const character of cursor.fold(literal).replace(/ /g, '')) {
    skipSpaces(cursor)
    if (!cursor.text.startsWith(character, cursor.position)) expected(cursor, show(literal))
    cursor.position += character.length
  }
}

export const END_OF_WORD = /$|[ -@\u060c]/y
