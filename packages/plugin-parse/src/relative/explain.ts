import { show } from '@timewords/core/errors'
import { originOf } from '@timewords/words/reading/fold'
import { fail, type Input } from '@timewords/words/reading/input'
import type { ParseError } from '../attempt'
import type { Parser } from './grammar/parse'
import type { Reader } from './reader'
import { isBoundary, lookupKey } from './separators'

/** Refuses a text with a word such as "soon" or "weekend". */
export function rejectVague({ dictionary }: Reader, input: Input): void {
  for (const word of dictionary.everyday.flatMap(({ vague }) => vague ?? [])) {
    const key = lookupKey(word, dictionary.digits)
    const start = input.folded.text.indexOf(key)
    if (start >= 0 && isBoundary(input, start) && isBoundary(input, start + key.length))
      fail(input, 'syntax', start, `${show(word)} does not name one day or time; give an exact one`)
  }
}

const ZONE_NAME = /^\(?([A-Z]{1,3}T\b|[A-Z][a-z]+\/[A-Z])/
const RANGE = /(\d|[ap]m|h)(-|to)\d/
const EXAMPLES = 'write one such as "2 hours ago", "Oct 2" or "tomorrow at 9:15"'

/**
 * Throws the likeliest cause why a text cannot be read. That is the duration's error,
 * unless the grammar of days and times came further.
 */
export function explain(reader: Reader, input: Input, durationError: ParseError, parser: Parser): never {
  const furthest = parser.furthest()
  const { text } = input.folded
  const failAt = (position: number, problem: string) => fail(input, 'syntax', position, problem)
  rejectVague(reader, input)
  const range = RANGE.exec(text)
  const rangeMark = range ? range.index + range[1].length : -1
  if (rangeMark === furthest) failAt(furthest, 'this looks like a range; give one day or time')

  const index = originOf(input.folded, furthest)
  const [word] = input.original.slice(index).split(/\s/)
  // "after 3pm" or "until Friday".
  if (furthest === 0 && parser.readDayAndTime(lookupKey(word, []).length).length > 0)
    failAt(
      0,
      `${show(word)} cannot stand before a day or a time; remove it, or set the locale and load its table`,
    )
  const looksLikeDuration = durationError.code !== 'syntax' || durationError.index > originOf(input.folded, 0)
  if (looksLikeDuration && (durationError.index >= index || /^[\d.,]+$/.test(text))) throw durationError
  if (furthest === text.length) {
    const lastNumber = text.search(/[^\d:]\d\d?$/)
    return lastNumber < 0
      ? failAt(0, `it does not name exactly one day or time; ${EXAMPLES}`)
      : failAt(lastNumber + 1, 'this number can be an hour, a day or a year; write it as 9:00, 9 AM or 2029')
  }
  return failAt(
    furthest,
    ZONE_NAME.test(word) && furthest > 0
      ? 'the name of a time zone is not read; write UTC or an offset such as +02:00'
      : `${show(word)} is not part of a day or a time; ${EXAMPLES}, or set the locale and load its table`,
  )
}
