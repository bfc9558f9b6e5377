import { UNIT_MARKS } from '@timewords/locales/rules/names'
import { fail, matchAt } from '@timewords/words/reading/input'
import { advance, type Cursor, endOfName, expected } from './cursor'
import type { Step } from './steps'
import type { NumberToken } from './tokens'

const isYear = (field: string): boolean => /^year|[wW]eekYear/.test(field)
const isUnixTime = (field: string) => /Seconds|Ms/.test(field)

const MOST_DIGITS: Record<string, number | undefined> = {
  weekday: 1,
  localWeekday: 1,
  quarter: 1,
  dayOfYear: 3,
}

/** How few and how many digits a token takes. Packed against other numbers, a padded one takes its whole width. */
function digitRange(token: NumberToken, isPacked: boolean): [number, number] {
  const { field, width } = token
  if (token.isTwoDigit || field === 'fraction') return [width, width]
  if (isUnixTime(field)) return [1, 16]
  if (isYear(field)) return width === 1 || token.signedFrom ? [1, 6] : [width, Math.max(width, 4)]
  const isPadded = isPacked || field === 'minute' || field === 'second'
  return [isPadded ? width : 1, Math.max(width, MOST_DIGITS[field] ?? 2)]
}

const numberIn = (step: Step | undefined) => (step?.token?.kind === 'number' ? step.token : undefined)

function readDigits(cursor: Cursor, token: NumberToken): string {
  const { steps, index, text, position } = cursor
  const following: [number, number][] = []
  for (let next = index + 1; !token.isOrdinal && numberIn(steps[next]); next++)
    following.push(digitRange(steps[next].token as NumberToken, true))
  const [fewest, most] = digitRange(token, following.length > 0 || !!numberIn(steps[index - 1]))
  const run = matchAt(/\d*/y, text, position)?.[0] ?? ''

  // Leave the numbers packed after this one their digits: "930" under Hmm.
  const sum = (side: 0 | 1) => following.reduce((total, range) => total + range[side], 0)
  const length = Math.max(fewest, Math.min(most, run.length - sum(0)))
  if (length > run.length)
    expected(cursor, `${fewest === 1 ? 'a number' : `${fewest} digits`} for ${steps[index].text}`)
  if (length > fewest && run.length - (length - 1) <= sum(1))
    fail(
      cursor.input,
      'ambiguous',
      position,
      'these digits can be split in more than one way; use padded tokens',
    )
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

/** In a macro, a year has two digits or all four: "Jun 1, 26" is not of the first century. */
export function asTyped({ steps, index, text, position }: Cursor, token: NumberToken): NumberToken {
  if (!steps[index].isLoose || token.field !== 'year') return token
  return matchAt(/\d\d(?!\d)/y, text, position)
    ? { ...token, width: 2, isTwoDigit: true }
    : { ...token, width: 4 }
}

const END_OF_WORD = /$|[ -@\u060c]/y

/** Passes an ordinal's suffix, or in a macro a mark such as 日, but not the start of a word: the "de" of Dutch "2 dec". */
function skipEnding(cursor: Cursor, { field, isOrdinal }: NumberToken, suffix: string): void {
  const [{ isLoose }, next] = cursor.steps.slice(cursor.index)
  const marks = (isLoose && UNIT_MARKS[field]) || []
  // The format's own mark is left to its literal, or both of Japanese "1日日曜日" would be taken.
  if (next && marks.includes(next.text) && endOfName(cursor, next.text)) return
  const sureEnds = (isOrdinal ? [suffix] : marks).map((ending) => endOfName(cursor, ending))
  // Spanish has both "1º" and "1.º", and a space is never minded.
  const typedEnd = suffix ? endOfName(cursor, ` .${suffix}`) : 0
  const end = sureEnds.find(Boolean) ?? (matchAt(END_OF_WORD, cursor.text, typedEnd) && typedEnd)
  if (end) advance(cursor, end, cursor.position)
}

/** The number as it is shown. An ordinal's affixes may be left out. */
export function readNumber(cursor: Cursor, token: NumberToken): number {
  const { field, isOrdinal } = token
  const affixesOf = (count: number) => cursor.words.ordinal(count, field === 'day').split('#')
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
  const shown = Number(sign + digits)
  const isDayOfMacro = field === 'day' && cursor.steps[cursor.index].isLoose
  skipEnding(cursor, token, isOrdinal || isDayOfMacro ? affixesOf(shown)[1] : '')
  return shown
}
