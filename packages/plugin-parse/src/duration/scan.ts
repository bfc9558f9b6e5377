import { show } from '@timewords/core/errors'
import { fail, type Input, written } from '@timewords/words/reading/input'
import { DOT, isDigit, SPACE } from '../characters'
import type { Vocabulary } from '../vocabulary/compile'
import { longestWord, type Word } from '../vocabulary/lexicon'
import { readNumber } from './read-number'

/** A number, a clock, a sign or a word. */
export interface Token {
  start: number
  end: number
  number: number | undefined
  clock: number[] | undefined
  /** 1 or -1, and 0 for the other tokens. */
  sign: number
  word: Word | undefined
}

const token = (
  start: number,
  end: number,
  word?: Word,
  number?: number,
  clock?: number[],
  sign = 0,
): Token => ({
  start,
  end,
  number,
  clock,
  sign,
  word,
})

function refuseAt(input: Input, start: number, previous: Token | undefined): never {
  const [word] = /^[^ -@[-`{-~]*/.exec(input.folded.text.slice(start)) as RegExpExecArray
  const shown = show(written(input, start, start + (word.length || 1)))
  if (word && previous?.number !== undefined) {
    fail(
      input,
      'unknown-unit',
      start,
      `${shown} is not a unit in this locale; use one such as h, min or s, or set the locale`,
    )
  }
  return fail(input, 'syntax', start, `${shown} does not belong in a duration; write one such as "1h 30m"`)
}

/** A hyphen can also start a unit, as in Kyrgyz "1-ж.", or join a list, as in Burmese. */
function signOrHyphen(
  text: string,
  index: number,
  { lexicon }: Vocabulary,
  previous: Token | undefined,
): Token {
  const found = previous && longestWord(lexicon, text, index)
  if (found && (found.end > index + 1 || text[found.end] === ' ')) return token(index, found.end, found.word)
  return token(index, index + 1, undefined, undefined, undefined, text[index] === '-' ? -1 : 1)
}

/** Splits the folded text into tokens in one pass. */
export function scan(input: Input, vocabulary: Vocabulary): Token[] {
  const { text } = input.folded
  const tokens: Token[] = []
  let previous: Token | undefined
  for (let index = 0; index < text.length; ) {
    const code = text.charCodeAt(index)
    // The hyphen of "a 30-minute walk" is as good as a space.
    const isCompound =
      text[index] === '-' &&
      previous?.number !== undefined &&
      previous.end === index &&
      /^[a-z]{3}/.test(text.slice(index + 1, index + 4))
    if (code === SPACE || isCompound) {
      index++
      continue
    }
    const followsWord = previous?.word !== undefined && previous.end === index
    const startsDecimals = code === DOT && isDigit(text.charCodeAt(index + 1))
    if (startsDecimals && followsWord && index - (previous as Token).start === 1) {
      fail(
        input,
        'ambiguous',
        index,
        'the dot may end the unit or start a number; put a space before or after it',
      )
    }
    // The dot of an abbreviation, or a final full stop.
    if (code === DOT && (followsWord || (previous && text.slice(index + 1).trim() === ''))) {
      index++
      continue
    }

    if (isDigit(code) || startsDecimals) {
      // Elsewhere, a space between digits is more likely the end of a number.
      const mayBeSpaced = vocabulary.group === ' ' || tokens.length === (previous?.sign ? 1 : 0)
      const { value, clock, end } = readNumber(input, index, vocabulary, mayBeSpaced)
      previous = token(index, end, undefined, clock ? undefined : value, clock)
    } else if (text[index] === '-' || text[index] === '+') {
      previous = signOrHyphen(text, index, vocabulary, previous)
    } else {
      const { word, end } = longestWord(vocabulary.lexicon, text, index) ?? refuseAt(input, index, previous)
      previous = token(index, end, word, word.number)
    }
    tokens.push(previous)
    index = previous.end
  }
  return tokens
}
