import { fold, originOf } from '@timewords/words/reading/fold'
import { type Input, matchAt } from '@timewords/words/reading/input'
import { numeralsAt } from '../../duration/read-numeral'
import type { Reader } from '../reader'
import { isBoundary, lookupKey } from '../separators'
import type { Token } from './patterns'

const DIGITS = /\d+/y
/** Longer than any number below 60 in words. */
const MAX_NUMERAL_LENGTH = 40

/** The numbers that start at a position, in digits or in words. "twenty five" can be 25 or 20. */
export function numbersAt({ dictionary, getVocabulary }: Reader, input: Input, start: number): Token[] {
  const [digits] = matchAt(DIGITS, input.folded.text, start) ?? []
  if (digits) return [{ start, end: start + digits.length, value: +digits, digits }]
  // The duration parser's numbers need the spaces and apostrophes that are stripped here.
  const origin = originOf(input.folded, start)
  const { text } = fold(input.original.slice(origin, origin + MAX_NUMERAL_LENGTH), dictionary.digits)
  return numeralsAt(text, 0, getVocabulary())
    .map(({ value, end }) => ({ start, end: start + lookupKey(text.slice(0, end), []).length, value }))
    .filter(({ end }) => end <= input.folded.text.length && isBoundary(input, end))
}
