import { largestIn } from '@timewords/time/arithmetic/unit-set'
import { DAYS } from '@timewords/time/units'
import { fail, type Input } from '@timewords/words/reading/input'
import type { Term } from './terms'

/** Python's timedelta writes minus one second as "-1 day, 23:59:59": the sign belongs to the days alone. */
function isPythonNegative(input: Input, terms: Term[]): boolean {
  return terms.length === 2 && /^ *-\d+ days?, \d+:\d\d:\d\d/.test(input.folded.text)
}

/** Postgres signs each of its years, months, days and clock, and writes "+" after a negative one. */
function isPostgresField(input: Input, terms: Term[], index: number): boolean {
  const { sign, start, units, clock } = terms[index]
  const previous = terms[index - 1]
  const isInOrder =
    previous.units !== 0 &&
    (clock ? largestIn(previous.units) <= DAYS : units > previous.units && largestIn(units) <= DAYS)
  return isInOrder && (sign ? /^ [-+]\d/.test(input.folded.text.slice(start - 1)) : previous.sign >= 0)
}

/** Gives each term a sign. A leading one covers the whole, but for tools that sign each field. */
export function applySigns(input: Input, terms: Term[]): void {
  const leading = terms[0].sign || 1
  const inner = terms.find((term, index) => index > 0 && term.sign !== 0)
  if (!inner) {
    const rest = leading < 0 && !isPythonNegative(input, terms) ? -1 : 1
    for (let index = 0; index < terms.length; index++) terms[index].sign = index === 0 ? leading : rest
    return
  }
  const isSum = terms.every((term) => term.sign >= 0)
  const isAllNegative = terms.every(
    (term, index) =>
      term.sign < 0 && (index === 0 || / -\d/.test(input.folded.text.slice(term.start - 1, term.start + 2))),
  )
  if (
    !isSum &&
    !isAllNegative &&
    !terms.every((_, index) => index === 0 || isPostgresField(input, terms, index))
  ) {
    fail(input, 'syntax', inner.start, 'write one sign, in front of the whole duration')
  }
  for (const term of terms) term.sign ||= 1
}
