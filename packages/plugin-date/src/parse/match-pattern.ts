import { invalid, rejectOption } from '@timewords/core/errors'
import { readOffset } from '@timewords/time/calendar/zone'
import { MINUTE_MS } from '@timewords/time/units'
import { fold } from '@timewords/words/reading/fold'
import { fail, matchAt } from '@timewords/words/reading/input'
import type { Pattern } from '../pattern/compile'
import type { Token } from '../pattern/tokens'
import { type Cursor, expected, readLiteral, skipSpaces } from './cursor'
import { readLenientLiteral, skipEndOfFormat } from './read-format-text'
import { readName } from './read-name'
import { adaptToken, readNumber } from './read-number'

/** The value that one token matched, and its position in the folded text. */
export interface TokenMatch {
  token: Token
  position: number
  /** A number as it is displayed, a name's value, or an offset's minutes. For a period of the day, each of its hours. */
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

function readToken(cursor: Cursor, token: Token): TokenMatch {
  skipSpaces(cursor)
  const { position } = cursor
  if (token.kind === 'name') return { token, position, values: readName(cursor, token) }
  if (token.kind === 'offset') return { token, position, values: [readOffsetMinutes(cursor)] }
  const adapted = adaptToken(cursor, token)
  return { token: adapted, position, values: [readNumber(cursor, adapted)] }
}

/** Rejects a pattern that can be formatted but not parsed. */
export function checkReadable({ source, chunks }: Pattern): void {
  const step = chunks.find((chunk) => chunk.dynamicStep)?.dynamicStep
  if (step) rejectOption('pattern', source, `a pattern without ${step.text}, which cannot be parsed`)
}

export const unreadableCalendarError = (locale: unknown) =>
  invalid('locale', locale, 'the calendar gregory, buddhist or persian, because others cannot be parsed')

/** Matches each step of the pattern against the text, ignoring letter case and spacing. */
export function matchPattern(original: string, { steps, words }: Pattern) {
  const digits = Array.from(words.numbers.digits)
  const input = { original, folded: fold(original, digits) }
  const { text } = input.folded
  const foldName = (name: string) => fold(name, digits).text
  const cursor: Cursor = { input, text, position: 0, steps, index: 0, words, fold: foldName }
  const matches: TokenMatch[] = []
  for (const step of steps) {
    if (step.token) matches.push(readToken(cursor, step.token))
    else if (step.isLenient) readLenientLiteral(cursor, step.text)
    else readLiteral(cursor, step.text)
    if (step.isLenient && !steps[cursor.index + 1]?.isLenient) skipEndOfFormat(cursor)
    cursor.index++
  }
  skipSpaces(cursor)
  if (cursor.position < text.length)
    expected(cursor, 'the end of the text; remove the rest or add it to the pattern')
  return { input, matches }
}
