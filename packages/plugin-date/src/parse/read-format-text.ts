import { matchAt } from '@timewords/words/reading/input'
import { advance, type Cursor, END_OF_WORD, endOfName } from './cursor'

// The text between the fields of a locale's own format, which people write in many ways.

/** Skips the longest of some words, with the spaces before it, unless it is only the start of a word. */
function skipWord(cursor: Cursor, words: readonly string[]): boolean {
  const ends = words.map((word) => endOfName(cursor, ` ${word}`))
  const isWhole = (end: number) => cursor.text[end - 1] !== ' ' && matchAt(END_OF_WORD, cursor.text, end)
  const start = cursor.position
  const end = Math.max(0, ...ends.filter((end) => end && isWhole(end)))
  if (end) advance(cursor, end, start)
  return cursor.position > start
}

const fillersOf = ({ words }: Cursor) => words.spellings?.fillers ?? []

/** People leave out any of the literal's words, add others such as "года", and use any separator. */
export function readLenientLiteral(cursor: Cursor, literal: string): void {
  const { steps, index, text, position } = cursor
  const exactEnd = endOfName(cursor, literal)
  if (exactEnd) advance(cursor, exactEnd, position)
  if (!steps[index + 1]?.isLenient) return
  const afterExact = cursor.position
  const isInTime = /^(hour|minute)/.test(steps[index - 1]?.token?.field ?? '')
  const spellings = [...new Set(steps[index].textByHour ?? [literal])].join(' ')
  const words = [...fillersOf(cursor), ...spellings.split(/[\s,]+/).filter((word) => /[^ -@]/.test(word))]

  cursor.position = position
  const separator = isInTime ? / *[-./,:]?/y : / *[-./,]?/y
  while (skipWord(cursor, words));
  cursor.position += matchAt(separator, text, cursor.position)?.[0].length ?? 0
  while (skipWord(cursor, words));
  cursor.position = Math.max(cursor.position, afterExact)
}

/** A format may end with a word or a dot that CLDR does not have: "14.02.2010 г." and "14.02.2010.". */
export function skipEndOfFormat(cursor: Cursor): void {
  skipWord(cursor, fillersOf(cursor))
  if (matchAt(/\.( |$)/y, cursor.text, cursor.position)) advance(cursor, cursor.position + 1, cursor.position)
}
