import { show } from '@timewords/core/errors'
import { fail, type Input, matchAt, written } from '@timewords/words/reading/input'
import { DOT, HYPHEN, isDigit, SPACE } from '../characters'
import { isUnitWord, longestWord, type Word } from '../vocabulary/lexicon'
import type { Vocabulary } from '../vocabulary/vocabulary'
import { readNumber } from './read-number'
import { readNumeral } from './read-numeral'

/** A number, a clock, a sign or a word. A number in words may be another word as well. */
export interface Token {
  start: number
  end: number
  number: number | undefined
  clock: number[] | undefined
  /** 1 or -1, and 0 for the other tokens. */
  sign: number
  word: Word | undefined
}

function token(start: number, end: number, { number, clock, sign = 0, word }: Partial<Token>): Token {
  return { start, end, number, clock, sign, word }
}

export const quote = (input: Input, { start, end }: Token): string => show(written(input, start, end))

/** The count that a token states, in digits or in words. */
export const countOf = (token: Token | undefined): number | undefined =>
  token?.number ?? token?.word?.article ?? token?.word?.fraction

const LETTERS = /[^ -@[-`{-~]*/y
const THREE_LETTERS = /[^ -@[-`{-~]{3}/y
const ONLY_SPACES = / *$/y

function failAtUnknownText(
  input: Input,
  start: number,
  { tableHint }: Vocabulary,
  previous: Token | undefined,
): never {
  const [word] = matchAt(LETTERS, input.folded.text, start) as RegExpExecArray
  const shown = show(written(input, start, start + (word.length || 1)))
  const hint = word && tableHint
  if (word && countOf(previous) !== undefined) {
    const problem = `${shown} is not a unit in this locale; use one such as h, min or s, or set the locale`
    fail(input, 'unknown-unit', start, problem + hint)
  }
  const problem = `${shown} does not belong in a duration; write one such as "1h 30m"`
  return fail(input, 'syntax', start, problem + hint)
}

/** The hyphens of "a 30-minute walk" and "an hour-and-a-half" count as spaces. That of "an hour-two hours" does not. */
function joinsCompound(
  text: string,
  index: number,
  { lexicon }: Vocabulary,
  previous: Token | undefined,
): boolean {
  if (previous?.end !== index || previous.sign || previous.clock) return false
  if (isDigit(text.charCodeAt(index - 1))) return matchAt(THREE_LETTERS, text, index + 1) !== null
  const next = longestWord(lexicon, text, index + 1)?.word
  return Boolean(next && (next.plus || countOf(previous) || !isUnitWord(previous.word)))
}

/** A hyphen can also start a unit, as in Kyrgyz "1-ж.", or join a list, as in Burmese. */
function signOrHyphen(
  text: string,
  index: number,
  { lexicon }: Vocabulary,
  previous: Token | undefined,
): Token {
  const found = previous && longestWord(lexicon, text, index)
  if (found && (found.end > index + 1 || text[found.end] === ' '))
    return token(index, found.end, { word: found.word })
  return token(index, index + 1, { sign: text[index] === '-' ? -1 : 1 })
}

/** The longer of a word and a number in words. After a count, the word wins: Korean "일" is a day there, and one elsewhere. */
function wordOrNumeral(
  input: Input,
  index: number,
  vocabulary: Vocabulary,
  previous: Token | undefined,
): Token {
  const { text } = input.folded
  const found = longestWord(vocabulary.lexicon, text, index)
  const followsCount = found && previous?.number !== undefined && !isUnitWord(previous.word)
  const numeral = followsCount ? undefined : readNumeral(text, index, vocabulary)
  if (numeral && !(found && found.end > numeral.end))
    return token(index, numeral.end, {
      number: numeral.value,
      word: found?.end === numeral.end ? found.word : undefined,
    })
  return found
    ? token(index, found.end, { word: found.word })
    : failAtUnknownText(input, index, vocabulary, previous)
}

/** Splits the folded text into tokens in one pass. */
export function tokenize(input: Input, vocabulary: Vocabulary): Token[] {
  const { text } = input.folded
  const tokens: Token[] = []
  let previous: Token | undefined
  for (let index = 0; index < text.length; ) {
    const code = text.charCodeAt(index)
    const followsWord = previous?.word !== undefined && previous.end === index
    const startsDecimals = code === DOT && isDigit(text.charCodeAt(index + 1))
    if (startsDecimals && followsWord && index - (previous as Token).start === 1)
      fail(
        input,
        'ambiguous',
        index,
        'the dot may end the unit or start a number; put a space before or after it',
      )
    // The dot of an abbreviation, or a final full stop.
    const isStop = code === DOT && (followsWord || (previous && matchAt(ONLY_SPACES, text, index + 1)))
    if (code === SPACE || isStop || (code === HYPHEN && joinsCompound(text, index, vocabulary, previous))) {
      index++
      continue
    }

    if (isDigit(code) || startsDecimals) {
      // Elsewhere, a space between digits is more likely the end of a number.
      const mayBeSpaced = vocabulary.group === ' ' || tokens.length === (previous?.sign ? 1 : 0)
      const { value, clock, end } = readNumber(input, index, vocabulary, mayBeSpaced)
      previous = token(index, end, clock ? { clock } : { number: value })
    } else if (code === HYPHEN || text[index] === '+')
      previous = signOrHyphen(text, index, vocabulary, previous)
    else previous = wordOrNumeral(input, index, vocabulary, previous)
    tokens.push(previous)
    index = previous.end
  }
  return tokens
}
