import { show } from '@timewords/core/errors'
import { fail, type Input, matchAt } from '@timewords/words/reading/input'
import type { PatternWords } from '@timewords/words/sources/pattern-words'
import type { Step } from './steps'

/** A place in the folded text, and in the pattern. */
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

/** Where a name ends if the text has it here, with its spaces and dots optional. Else 0. */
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

/** Moves to `end`, or only to `early` if what lies between is the pattern's own: the dot of "janv." under `MMM.`. */
export function advance(cursor: Cursor, end: number, early: number): void {
  const next = cursor.steps[cursor.index + 1]
  const [literal] = next && !next.token ? cursor.fold(next.text).trim().split(' ') : ['']
  const isAt = (position: number) => cursor.text.startsWith(literal, position)
  cursor.position = isAt(early) && !isAt(end) ? early : end
}

export function readLiteral(cursor: Cursor, literal: string): void {
  for (const character of cursor.fold(literal).replace(/ /g, '')) {
    skipSpaces(cursor)
    if (!cursor.text.startsWith(character, cursor.position)) expected(cursor, show(literal))
    cursor.position += character.length
  }
}

/** People leave out the words and the last dot of their locale's format, and type any of the separators. */
export function readLooseLiteral(cursor: Cursor, literal: string): void {
  const end = endOfName(cursor, literal)
  if (end) advance(cursor, end, cursor.position)
  else if (cursor.steps[cursor.index + 1]?.isLoose)
    cursor.position += matchAt(/ *[-./,]?/y, cursor.text, cursor.position)?.[0].length ?? 0
}
