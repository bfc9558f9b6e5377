import { type Folded, fold, originOf } from '@timewords/words/reading/fold'
import type { Input } from '@timewords/words/reading/input'
import { isDigit } from '../characters'

/** A range in a text whose separators are stripped. */
export interface Span {
  input: Input
  start: number
  end: number
}

const isLetter = (character = ' ') => !/[-\d .,'{}]/.test(character)

/** Whether a character of a folded text is one that people may type or omit. */
function isSeparator(text: string, index: number): boolean {
  const character = text[index]
  // A hyphen after a space or before a digit may be a sign.
  if (character === '-') return index > 0 && text[index - 1] !== ' ' && isLetter(text[index + 1])
  const startsDecimals = isDigit(text.charCodeAt(index + 1)) && !isLetter(text[index - 1])
  return " '".includes(character) || ('.,'.includes(character) && !startsDecimals)
}

/** Removes spaces and punctuation, so that "après-demain" is "apres demain" and "p. m." is "pm". Two numbers stay a space apart. */
export function stripSeparators(folded: Folded): Folded {
  let text = ''
  const origins: number[] = []
  for (let index = 0; index < folded.text.length; index++) {
    const isKept = !isSeparator(folded.text, index)
    const separatesNumbers =
      isDigit(folded.text.charCodeAt(index + 1)) && isDigit(text.charCodeAt(text.length - 1))
    if (!isKept && !separatesNumbers) continue
    text += isKept ? folded.text[index] : ' '
    origins.push(originOf(folded, index))
  }
  return { text, origins: [...origins, originOf(folded, folded.text.length)] }
}

/** The form in which a locale's words are looked up. */
export const lookupKey = (words: string, digits: readonly string[]): string =>
  stripSeparators(fold(words, digits)).text

export const textIn = ({ input, start, end }: Span): string => input.folded.text.slice(start, end)

/** Two digits, or two letters of the scripts in which words never run into each other: Latin, Greek and Cyrillic. */
const INSIDE_WORD = /^(\d\d|[a-zß-ԯ]{2})$/

/** Whether a word or number may end before this position. */
export function isBoundary({ folded }: Input, position: number): boolean {
  const distance = originOf(folded, position) - originOf(folded, position - 1)
  const pair = folded.text.slice(position - 1, position + 1)
  return position === 0 || distance > 1 || (distance === 1 && !INSIDE_WORD.test(pair))
}

/** A part of a text, as a text of its own. Its positions still lead back to the original. */
export const sliceInput = ({ original, folded }: Input, start: number, end: number): Input => ({
  original,
  folded: {
    text: folded.text.slice(start, end),
    origins: Array.from({ length: end - start + 1 }, (_, index) => originOf(folded, start + index)),
  },
})

/** The Latin letters with accents in a text, in lower case. */
export const accentsIn = (text: string): string[] =>
  text
    .toLowerCase()
    .normalize()
    .match(/[\u00e0-\u024f\u1e00-\u1eff]/g) ?? []
