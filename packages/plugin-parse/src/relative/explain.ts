import { show } from '@timewords/core/errors'
import { originOf } from '@timewords/words/reading/fold'
import { fail, type Input } from '@timewords/words/reading/input'
import type { ParseError } from '../attempt'
import type { Parser } from './grammar/parse'
import type { Reader } from './reader'
import { lookupKey } from './separators'
import { rejectVague } from './vague'

const ZONE_NAME = /^\(?([A-Z]{1,3}T\b|[ecmp][sd]t\b|[A-Z][a-z]+\/[A-Z])/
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
  if (/^\d{4}-(w?\d+|w\d\d-\d)$/.test(text))
    failAt(0, 'an ISO 8601 date needs a month and a day, as in 2026-07-01')
  if (furthest > 0 && /^(-|to)\d/.test(text.slice(furthest)))
    failAt(furthest, 'this looks like a range; give one day or time')

  const index = originOf(input.folded, furthest)
  const [word] = input.original.slice(index).split(/\s/)
  // "after 3pm" or "until Friday".
  if (furthest === 0 && parser.readDayAndTime(lookupKey(word, []).length).length > 0)
    failAt(0, `${show(word)} is not understood before a day or a time; give one exact day or time`)
  if (/^[\d.,]+$/.test(text) && durationError.code === 'missing-unit')
    fail(input, 'missing-unit', 0, 'a number alone has no meaning; add a unit, a month, or AM or PM')
  if (durationError.index >= index && /^[ap]\.?m\b/i.test(input.original.slice(durationError.index)))
    failAt(furthest, 'this time of day does not fit the words around it; write it as "in 2 days at 3pm"')
  const looksLikeDuration = durationError.code !== 'syntax' || durationError.index > originOf(input.folded, 0)
  if (looksLikeDuration && durationError.index >= index) throw durationError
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
