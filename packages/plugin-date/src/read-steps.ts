import { rejectOption, show } from '@timewords/core/errors'
import { readOffset } from '@timewords/time/calendar/zone'
import { MINUTE_MS } from '@timewords/time/units'
import { fold } from '@timewords/words/reading/fold'
import { fail, type Input, matchAt, written } from '@timewords/words/reading/input'
import type { NameWords } from '@timewords/words/sources/name-words'
import type { Pattern, Step } from './compile'
import type { Field } from './fields'
import type { NameToken, NumberToken } from './tokens'

/** A field's value, and where it stands in the folded text. */
export type Readings = Map<Field, { value: number; position: number }>

interface Cursor {
  input: Input
  text: string
  position: number
  words: NameWords
  fold(text: string): string
}

function skipSpaces(cursor: Cursor): void {
  while (cursor.text[cursor.position] === ' ') cursor.position++
}

const expected = (cursor: Cursor, what: string): never =>
  fail(cursor.input, 'syntax', cursor.position, `expected ${what}`)

function readLiteral(cursor: Cursor, literal: string): void {
  for (const character of cursor.fold(literal).replace(/ /g, '')) {
    skipSpaces(cursor)
    if (!cursor.text.startsWith(character, cursor.position)) expected(cursor, show(literal))
    cursor.position += character.length
  }
}

/** How few and how many digits a token takes. Packed against other numbers, a padded one takes exactly its width. */
function digitRange({ field, width }: NumberToken, isPacked: boolean): [number, number] {
  if (field === 'year') return width === 1 ? [1, 6] : [width, Math.max(width, 4)]
  if (field === 'weekday' || (field === 'quarter' && width === 1)) return [1, 1]
  const isExact =
    field === 'fraction' ||
    field === 'twoDigitYear' ||
    (width === 2 && (isPacked || field === 'minute' || field === 'second'))
  return isExact ? [width, width] : [1, 2]
}

const isDigits = (step: Step | undefined): step is Step & { token: NumberToken } =>
  step?.token?.kind === 'number'

function readNumber(cursor: Cursor, steps: Step[], index: number): number {
  const token = steps[index].token as NumberToken
  const following: [number, number][] = []
  for (let next = index + 1; !token.isOrdinal && isDigits(steps[next]); next++)
    following.push(digitRange(steps[next].token as NumberToken, true))
  const [fewest, most] = digitRange(token, following.length > 0 || isDigits(steps[index - 1]))
  // Only a pattern's own punctuation may come before a year's sign: "Jun-2025" is not before Christ.
  const mayBeSigned = index === 0 || /[-/.]$/.test(steps[index - 1].text)
  const isNegative = token.field === 'year' && mayBeSigned && cursor.text[cursor.position] === '-'
  const start = cursor.position + Number(isNegative)
  const run = matchAt(/\d*/y, cursor.text, start)?.[0] ?? ''

  // Leave the numbers packed after this one their digits: "930" under Hmm.
  const sum = (side: 0 | 1) => following.reduce((total, range) => total + range[side], 0)
  const length = Math.max(fewest, Math.min(most, run.length - sum(0)))
  if (length > run.length)
    expected(cursor, `${fewest === 1 ? 'a number' : `${fewest} digits`} for ${steps[index].text}`)
  if (length > fewest && run.length - (length - 1) <= sum(1)) {
    fail(
      cursor.input,
      'ambiguous',
      start,
      'these digits can be split in more than one way; use padded tokens',
    )
  }
  const value = Number(run.slice(0, length))
  cursor.position = start + length
  // Spaces are optional, but one between two numbers is all that tells them apart.
  if (following.length === 0 && length < run.length)
    expected(cursor, `no more digits for ${steps[index].text}`)
  if (token.isOrdinal) readLiteral(cursor, cursor.words.ordinalSuffix(value))
  if (token.field === 'fraction') return value * 10 ** (9 - length)
  if (token.zeroAs && value === 0)
    fail(cursor.input, 'invalid-date', start, `${steps[index].text} counts from 1 to ${token.zeroAs}`)
  return value === token.zeroAs ? 0 : isNegative ? -value : value
}

/** Where a name ends if the text has it here, with its spaces and dots optional. Else 0. */
function endOfName({ text, position }: Cursor, name: string): number {
  let end = position
  for (const character of name) {
    if (character === ' ' || character === '.') {
      while (text[end] === character) end++
    } else if (text.startsWith(character, end)) end += character.length
    else return 0
  }
  return end > position ? end : 0
}

function readName(cursor: Cursor, step: Step, token: NameToken, next: Step | undefined): number {
  const lists = [token.names(cursor.words), ...(token.alsoRead?.(cursor.words) ?? [])]
  const matches = lists.flatMap((names, list) =>
    names.map((name, index) => ({ list, index, name, end: endOfName(cursor, cursor.fold(name)) })),
  )
  const end = Math.max(...matches.map((match) => match.end))
  if (end === 0) expected(cursor, `a name such as ${show(lists[0][0])} for ${step.text}`)
  const longest = matches.filter((match) => match.end === end)
  // Accents count where only they tell names apart: Slovak "st" and "št".
  const typed = written(cursor.input, cursor.position, end).toLowerCase()
  const exact = longest.filter((match) => match.name.toLowerCase() === typed)
  const [first, ...others] = exact.length > 0 ? exact : longest
  if (others.some((other) => other.list === first.list)) {
    fail(
      cursor.input,
      'ambiguous',
      cursor.position,
      `several names are written so under ${step.text}; use a longer token`,
    )
  }
  // One dot may both end "janv" and be the pattern's own.
  const sharesDot = cursor.text[end - 1] === '.' && next?.text[0] === '.'
  cursor.position = sharesDot ? end - 1 : end
  return first.index + token.first
}

const OFFSET = /(?:gmt|utc)?([-+])(\d\d?)(?::?(\d\d))?|gmt|utc|z/y

function readOffsetMinutes(cursor: Cursor): number {
  const [whole, sign = '+', hours = '', minutes = '00'] =
    matchAt(OFFSET, cursor.text, cursor.position) ?? expected(cursor, 'an offset such as +05:30')
  const offset = readOffset(sign + hours.padStart(2, '0') + minutes)
  if (offset === undefined) fail(cursor.input, 'invalid-date', cursor.position, 'there is no such offset')
  cursor.position += whole.length
  return offset / MINUTE_MS
}

/** Refuses a pattern that can be written but not read. */
export function checkReadable({ source, steps }: Pattern): void {
  const step = steps.find(({ isCustom, token }) => isCustom || token?.kind === 'zone')
  if (step) rejectOption('pattern', source, `one without ${step.text}, which cannot be read back`)
}

/** Walks the pattern over the text, minding neither letter case nor spacing. */
export function readSteps(original: string, { steps, words }: Pattern): { input: Input; readings: Readings } {
  const digits = Array.from(words.numbers.digits)
  const input = { original, folded: fold(original, digits) }
  const cursor: Cursor = {
    input,
    text: input.folded.text,
    position: 0,
    words,
    fold: (text) => fold(text, digits).text,
  }
  const readings: Readings = new Map()
  for (const [index, step] of steps.entries()) {
    const { token } = step
    if (!token) {
      readLiteral(cursor, step.text)
      continue
    }
    skipSpaces(cursor)
    const { position } = cursor
    const value =
      token.kind === 'number'
        ? readNumber(cursor, steps, index)
        : token.kind === 'name'
          ? readName(cursor, step, token, steps[index + 1])
          : readOffsetMinutes(cursor)
    if ((readings.get(token.field)?.value ?? value) !== value)
      fail(input, 'invalid-date', position, `${step.text} contradicts what came before`)
    readings.set(token.field, { value, position })
  }
  skipSpaces(cursor)
  if (cursor.position < cursor.text.length)
    expected(cursor, 'the end of the text; remove the rest or add it to the pattern')
  return { input, readings }
}
