import { matchAt } from '@timewords/words/reading/input'
import { DEVANAGARI, endOfWord, isUnitWord, longestWord, mayEndCount, wordsAt } from '../vocabulary/lexicon'
import type { Vocabulary } from '../vocabulary/vocabulary'

export interface Numeral {
  value: number
  end: number
}

const SEPARATOR = / +|-|/y

const skipSeparator = (text: string, index: number) =>
  index + (matchAt(SEPARATOR, text, index) as string[])[0].length

/** The place of a number's last digit other than zero: 10 for 120. Only less than that can be added to it. */
function lastPlace(value: number): number {
  if (value === 0) return Infinity
  let place = 1
  while (value % (place * 10) === 0) place *= 10
  return place
}

function mayAdd(
  total: number,
  addend: number,
  { addsFrom = 20, countsInScores }: Vocabulary['rules'],
): boolean {
  const tens = total % 100
  if (tens && tens < addsFrom) return false
  return addend < (countsInScores && tens && tens % 20 === 0 ? 20 : lastPlace(total))
}

/** What a multiplier makes of the number before it: 1,002 and "hundred" are 1,200. Zero if it does not fit. */
function multiply(total: number, multiplier: number): number {
  const factor = total % multiplier
  const rest = total - factor
  return factor && factor * multiplier < lastPlace(rest) ? rest + factor * multiplier : 0
}

/**
 * Every number that the words from `start` on can be read as. Each part must fit a smaller place than those
 * before it, or multiply them, so "two three" is no number, and the search ends after a few parts.
 */
export function numeralsAt(text: string, start: number, { numerals, rules }: Vocabulary): Numeral[] {
  const found: Numeral[] = []

  function accept(value: number, end: number, isComplete = true) {
    const position = found.length
    if (value) extend(value, skipSeparator(text, end), false)
    // Where words have spaces, a number in one word is not split: Hungarian "tizenhét" is 17, and not ten weeks.
    const continuesInWord = found.length > position && text[end] !== ' ' && text.charCodeAt(end) < DEVANAGARI
    if (isComplete && !continuesInWord) found.splice(position, 0, { value, end })
  }

  function extend(total: number, index: number, followsLink: boolean) {
    for (const word of wordsAt(numerals, text, index)) {
      const end = endOfWord(word, text, index)
      if (!end) continue
      const { number, multiplier, afterDigit, link, unfinished } = word
      if (number !== undefined && (!total || (number && mayAdd(total, number, rules)))) {
        const mayMeanTens = rules.dropsTens && !followsLink && total && total % 100 === 0 && number < 10
        accept(total + number, end, !mayMeanTens && !unfinished)
      }
      if (!total || followsLink) continue
      if (multiplier && multiply(total, multiplier)) accept(multiply(total, multiplier), end, !unfinished)
      if (afterDigit && total % 10 && total % 100 < 10) accept(total + afterDigit, end)
      if (link) extend(total, skipSeparator(text, end), true)
    }
  }

  extend(0, start, false)
  return found
}

/**
 * Reads the number in words at `start`: the longest that leads on to a unit, or else the longest.
 * Vietnamese "mười năm" is thus ten years, though "năm" is also five.
 */
export function readNumeral(text: string, start: number, vocabulary: Vocabulary): Numeral | undefined {
  const { lexicon } = vocabulary
  const leadsToUnit = ({ end }: Numeral) => {
    const word = longestWord(lexicon, text, skipSeparator(text, end))?.word
    return word?.plus || word?.counter || isUnitWord(word)
  }
  const longestFirst = numeralsAt(text, start, vocabulary)
    .filter(({ end }) => mayEndCount(lexicon, text, end))
    .sort((a, b) => b.end - a.end)
  return longestFirst.find(leadsToUnit) ?? longestFirst[0]
}
