import { UNIT_MARKS } from '@timewords/locales/rules/names'
import { fail, matchAt } from '@timewords/words/reading/input'
import type { Field } from '../pattern/fields'
import type { Step } from '../pattern/steps'
import { type NumberToken, ordinalKindOf } from '../pattern/tokens'
import { advance, type Cursor, END_OF_WORD, endOfName, expected } from './cursor'

const isYear = (field: string): boolean => /^year|[wW]eekYear|buddhistYear/.test(field)
const isUnixTime = (field: string) => /Seconds|Ms/.test(field)

const MAX_DIGITS: Partial<Record<Field, number>> = { weekday: 1, localWeekday: 1, quarter: 1, dayOfYear: 3 }

type DigitRange = { min: number; max: number }

/** How many digits a token takes. Next to another number, a padded token needs its full width. */
function digitRange(token: NumberToken, isAdjacent: boolean): DigitRange {
  const { field, width } = token
  if (token.isTwoDigit || field === 'fraction') return { min: width, max: width }
  if (isUnixTime(field)) return { min: 1, max: 16 }
  if (isYear(field))
    return width === 1 || token.signedFrom ? { min: 1, max: 6 } : { min: width, max: Math.max(width, 4) }
  const isPadded = isAdjacent || field === 'minute' || field === 'second'
  return { min: isPadded ? width : 1, max: Math.max(width, MAX_DIGITS[field] ?? 2) }
}

const numberTokenOf = (step: Step | undefined) => (step?.token?.kind === 'number' ? step.token : undefined)

function readDigits(cursor: Cursor, token: NumberToken): string {
  const { input, steps, index, text, position } = cursor
  const following: DigitRange[] = []
  for (let next = index + 1; !token.isOrdinal && numberTokenOf(steps[next]); next++)
    following.push(digitRange(steps[next].token as NumberToken, true))
  const { min, max } = digitRange(token, following.length > 0 || !!numberTokenOf(steps[index - 1]))
  const run = matchAt(/\d*/y, text, position)?.[0] ?? ''

  // Leave enough digits for the numbers that follow directly, as in "930" with Hmm.
  const sum = (bound: keyof DigitRange) => following.reduce((total, range) => total + range[bound], 0)
  const length = Math.max(min, Math.min(max, run.length - sum('min')))
  if (length > run.length)
    expected(cursor, `${min === 1 ? 'a number' : `${min} digits`} for ${steps[index].text}`)
  if (length > min && run.length - (length - 1) <= sum('max'))
    fail(input, 'ambiguous', position, 'these digits can be split in more than one way; use padded tokens')
  cursor.position += length
  // Spaces are optional, but one between two numbers is all that tells them apart.
  if (following.length === 0 && length < run.length)
    expected(cursor, `no more digits for ${steps[index].text}`)
  return run.slice(0, length)
}

function readSign(cursor: Cursor, { field, signedFrom }: NumberToken): string {
  const { steps, index, text, position } = cursor
  // Only a pattern's own punctuation may come before a year's sign: "Jun-2025" is not before Christ.
  const mayBeNegative =
    isUnixTime(field) ||
    (isYear(field) && field !== 'yearOfEra' && (index === 0 || /[-/.]$/.test(steps[index - 1].text)))
  const isSign = text[position] === '-' ? mayBeNegative : text[position] === '+' && signedFrom !== undefined
  return isSign ? text[cursor.position++] : ''
}

/** Fits a token's width to the digits in the text. */
export function adaptToken({ steps, index, text, position }: Cursor, token: NumberToken): NumberToken {
  // After a decimal mark, zeros at the end may be left out. The 5 of "45:5" may as well be milliseconds.
  if (token.field === 'fraction' && /[.,]/.test(text[position - 1]) && !numberTokenOf(steps[index + 1])) {
    const digits = matchAt(/\d+/y, text, position)?.[0].length ?? token.width
    return { ...token, width: Math.min(digits, token.width) }
  }
  // In a macro, a year has two digits or all four: "Jun 1, 26" is not of the first century.
  if (!steps[index].isLenient || token.field !== 'year') return token
  return matchAt(/\d\d(?!\d)/y, text, position)
    ? { ...token, width: 2, isTwoDigit: true }
    : { ...token, width: 4 }
}

/** Skips an ordinal's suffix, or in a macro a mark such as 日, but not the start of a word: the "de" of Dutch "2 dec". */
function skipSuffix(cursor: Cursor, { field, isOrdinal }: NumberToken, suffix: string): void {
  const [{ isLenient }, next] = cursor.steps.slice(cursor.index)
  const marks = (isLenient && UNIT_MARKS[field]) || []
  // The format's own mark is left to its literal, or both of Japanese "1日日曜日" would be taken.
  if (next && marks.includes(next.text) && endOfName(cursor, next.text)) return
  const exactEnds = (isOrdinal ? [suffix] : marks).map((ending) => endOfName(cursor, ending))
  // Spanish has both "1º" and "1.º", and spaces are ignored.
  const optionalEnd = suffix ? endOfName(cursor, ` .${suffix}`) : 0
  const end = exactEnds.find(Boolean) ?? (matchAt(END_OF_WORD, cursor.text, optionalEnd) && optionalEnd)
  if (end) advance(cursor, end, cursor.position)
}

/** Reads a number as it is displayed. An ordinal's affixes may be left out. */
export function readNumber(cursor: Cursor, token: NumberToken): number {
  const { field, isOrdinal } = token
  const affixesOf = (count: number, kind = ordinalKindOf(field)) =>
    cursor.words.ordinal(count, kind).split('#')
  if (isOrdinal) {
    const count = Number(matchAt(/\D*(\d*)/y, cursor.text, cursor.position)?.[1])
    cursor.position = endOfName(cursor, affixesOf(count)[0]) || cursor.position
  }
  const sign = token.isTwoDigit ? '' : readSign(cursor, token)
  let digits = readDigits(cursor, token)
  if (field === 'epochSeconds') {
    const start = cursor.position
    advance(cursor, start + (matchAt(/\.\d{1,3}/y, cursor.text, start)?.[0].length ?? 0), start)
    digits += cursor.text.slice(start, cursor.position)
  }
  const displayed = Number(sign + digits)
  const isDayOfMacro = field === 'day' && cursor.steps[cursor.index].isLenient
  const suffix = isOrdinal || isDayOfMacro ? affixesOf(displayed)[1] : ''
  const end = cursor.position
  skipSuffix(cursor, token, (displayed === 1 && token.suffixOfOne) || suffix)
  // People also write a week's ordinal in the gender of other numbers.
  if (isOrdinal && cursor.position === end && ordinalKindOf(field) === 'week')
    skipSuffix(cursor, token, affixesOf(displayed, 'other')[1])
  return displayed
}
