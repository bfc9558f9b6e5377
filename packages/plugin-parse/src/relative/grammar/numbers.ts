import { fold, originOf } from '@timewords/words/reading/fold'
import { type Input, matchAt } from '@timewords/words/reading/input'
import { isDigit } from '../../characters'
import { numeralsAt } from '../../duration/read-numeral'
import { type Word, wordsAt } from '../../vocabulary/lexicon'
import type { Reader } from '../reader'
import { isBoundary, lookupKey } from '../separators'
import type { Slot, Token } from './patterns'

const DIGITS = /\d+/y
/** Values that are too large for these slots are left for a clearer error. */
const SMALL_NUMBER: Slot[] = ['hour', 'minute', 'second', 'shift', 'day', 'monthNumber']
const LARGE_NUMBER: Slot[] = ['year', 'hourAndMinute']
/** Longer than any number below 60 in words. */
const MAX_NUMERAL_LENGTH = 40

/** The numbers that start at a position, in digits or in words. "twenty five" can be 25 or 20. */
export function numbersAt({ dictionary, getVocabulary }: Reader, input: Input, start: number): Token[] {
  const [digits] = matchAt(DIGITS, input.folded.text, start) ?? []
  if (digits)
    return [
      {
        slots: digits.length > 2 ? LARGE_NUMBER : SMALL_NUMBER,
        value: +digits,
        start,
        end: start + digits.length,
        digits,
      },
    ]
  // The "일" of Korean "20일" is "day", and not the number one.
  if (isDigit(input.original.charCodeAt(originOf(input.folded, start) - 1))) return []
  const vocabulary = getVocabulary()
  // Most words are ruled out by their second letter, which is cheaper than the reading below.
  const mayFit = ({ key }: Word) => !key[1] || `${input.folded.text[start + 1]} '`.includes(key[1])
  if (!wordsAt(vocabulary.numerals, input.folded.text, start).some(mayFit)) return []
  // The duration parser's numbers need the spaces and apostrophes that are stripped here.
  const origin = originOf(input.folded, start)
  const { text } = fold(input.original.slice(origin, origin + MAX_NUMERAL_LENGTH), dictionary.digits)
  return numeralsAt(text, 0, vocabulary)
    .map(({ value, end }) => ({
      slots: SMALL_NUMBER,
      value,
      start,
      end: start + lookupKey(text.slice(0, end), []).length,
      digits,
    }))
    .filter(({ end }) => end <= input.folded.text.length && isBoundary(input, end))
}
