import { largestIn } from '@timewords/time/arithmetic/unit-set'
import { DAYS, HOURS } from '@timewords/time/units'
import { fail, type Input, matchAt } from '@timewords/words/reading/input'
import type { Term } from './terms'

/** Python writes minus one second as "-1 day, 23:59:59", and Django as "-1 23:59:59": the sign belongs to the days alone. */
const NEGATIVE_DAYS = /^ *-\d+ (days?, \d+|\d\d):\d\d:\d\d/

const SIGNED_FIELD = / [-+]\d/y

/** Whether a sign stands as programs write it: after a space, and touching its number. */
const hasFieldSign = ({ folded }: Input, { start }: Term) =>
  matchAt(SIGNED_FIELD, folded.text, start - 1) !== null

/**
 * Postgres gives each field its own sign, and takes one without a sign as positive. Its fields run from large to small.
 * Below days they are spaced, or a clock: the minus of "1d -2h 30m" may as well cover the minutes.
 */
function isPostgresField(input: Input, term: Term, previous: Term): boolean {
  const unit = term.clock ? HOURS : largestIn(term.units)
  const isSpaced = term.name && term.name.start > (term.countToken?.end ?? Infinity)
  if (!previous.units || unit <= largestIn(previous.units) || !(term.clock || unit <= DAYS || isSpaced))
    return false
  // The minus of "1 day -2 hours and 30 minutes" may cover the minutes too.
  return term.sign ? hasFieldSign(input, term) : !(term.followsAnd && previous.sign < 0)
}

/** Gives each term a sign. A leading one applies to all terms, except in the formats that sign each field. */
export function applySigns(input: Input, terms: Term[]): void {
  const [first, ...rest] = terms
  const inner = rest.find((term) => term.sign !== 0)
  if (!inner) {
    const coversAll = first.sign < 0 && !(rest.length === 1 && NEGATIVE_DAYS.test(input.folded.text))
    for (const term of terms) term.sign ||= coversAll ? -1 : 1
    return
  }
  const isSum = terms.every((term) => term.sign >= 0)
  const isAllNegative = first.sign < 0 && rest.every((term) => term.sign < 0 && hasFieldSign(input, term))
  if (!isSum && !isAllNegative && !rest.every((term, index) => isPostgresField(input, term, terms[index])))
    fail(input, 'syntax', inner.start, 'write one sign, in front of the whole duration')
  for (const term of terms) term.sign ||= 1
}
