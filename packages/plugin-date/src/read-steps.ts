import { rejectOption } from '@timewords/core/errors'
import { readOffset } from '@timewords/time/calendar/zone'
import { MINUTE_MS } from '@timewords/time/units'
import { fold } from '@timewords/words/reading/fold'
import { fail, type Input, matchAt } from '@timewords/words/reading/input'
import type { Pattern } from './compile'
import { type Cursor, expected, readLiteral, readLooseLiteral, skipSpaces } from './cursor'
import { readName } from './read-name'
import { asTyped, readNumber } from './read-number'
import type { Token } from './tokens'

/** What one token found, and where in the folded text. */
export interface Reading {
  token: Token
  position: number
  /** A number as it is shown, a name's value, or an offset's minutes. For a period of the day, each of its hours. */
  values: number[]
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

function readToken(cursor: Cursor, token: Token): Reading {
  skipSpaces(cursor)
  const { position } = cursor
  if (token.kind === 'name') return { token, position, values: readName(cursor, token) }
  if (token.kind === 'offset') return { token, position, values: [readOffsetMinutes(cursor)] }
  const typed = asTyped(cursor, token)
  return { token: typed, position, values: [readNumber(cursor, typed)] }
}

/** Refuses a pattern that can be written but not read. */
export function checkReadable({ source, chunks }: Pattern): void {
  const step = chunks.find((chunk) => chunk.special)?.special
  if (step) rejectOption('pattern', source, `one without ${step.text}, which cannot be read back`)
}

/** Walks the pattern over the text, minding neither letter case nor spacing. */
export function readSteps(
  original: string,
  { steps, words }: Pattern,
): { input: Input; readings: Reading[] } {
  const digits = Array.from(words.numbers.digits)
  const input = { original, folded: fold(original, digits) }
  const { text } = input.folded
  const cursor: Cursor = {
    input,
    text,
    position: 0,
    steps,
    index: 0,
    words,
    fold: (name) => fold(name, digits).text,
  }
  const readings: Reading[] = []
  for (const step of steps) {
    if (step.token) readings.push(readToken(cursor, step.token))
    else if (step.isLoose) readLooseLiteral(cursor, step.text)
    else readLiteral(cursor, step.text)
    cursor.index++
  }
  skipSpaces(cursor)
  if (cursor.position < text.length)
    expected(cursor, 'the end of the text; remove the rest or add it to the pattern')
  return { input, readings }
}
