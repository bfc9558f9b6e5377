import { largestIn, only } from '@timewords/time/arithmetic/unit-set'
import { DAYS, HOURS, MINUTES, type Unit } from '@timewords/time/units'
import { fail, type Input } from '@timewords/words/reading/input'
import type { ParseOptions } from '../options'
import type { Vocabulary } from '../vocabulary/vocabulary'
import { foldedCountOf, hasDigits, isNamed, type NamedTerm, spellingOf } from './spelling'
import type { Term } from './terms'

/** The unit of a clock's first field. */
export function clockUnit(input: Input, term: Term, option: ParseOptions['clock']): Unit {
  const { clock, units, start } = term
  const { length } = clock as number[]
  const named = units ? largestIn(units) : undefined
  // Only seconds have decimals, as in ffmpeg's "01:02.5".
  const format = option ?? (/[.,٫]/.test(foldedCountOf(input, term)) ? 'm:ss' : undefined)
  const unit =
    length === 4 ? DAYS : length === 3 ? HOURS : (named ?? (format && (format === 'h:mm' ? HOURS : MINUTES)))
  if (unit === undefined) {
    const hint = "add the seconds or a unit, or set clock to 'h:mm' or 'm:ss'"
    fail(input, 'ambiguous', start, `it may be hours or minutes; ${hint}`)
  }
  if (named !== undefined && (named !== unit || (named !== HOURS && named !== MINUTES)))
    fail(input, 'syntax', start, 'the unit after a clock must match its first number: hours or minutes')
  return unit
}

/** Django writes days with no unit, before a clock: "1 04:00:00". */
function isDjangoDays(input: Input, days: Term, { clock, sign, followsAnd }: Term): boolean {
  return (
    hasDigits(input, days) &&
    Number.isInteger(days.count) &&
    clock?.length === 3 &&
    clock[0] < 24 &&
    !sign &&
    !followsAnd
  )
}

/** Whether a last number counts the next smaller unit, as in "1h30", "2m15" and "two hours and ten". */
function continuesClock(input: Input, term: Term, previous: NamedTerm, vocabulary: Vocabulary): boolean {
  const { count } = term
  const { english } = previous.name.word
  if (!Number.isInteger(count) || count >= 60) return false
  if (term.followsAnd && !(previous.units === only(HOURS) && spellingOf(input, previous).isSpaced))
    return false
  if (vocabulary.rules.splitsCounts && !english && count % 10 === 0) return false
  if (!(previous.units & (only(HOURS) | only(MINUTES)))) return false
  // After a unit alone, a number may be a time of day or a range: "godzina 15", "час два".
  const mayBeHour = !term.followsAnd && count < (hasDigits(input, term) ? 25 : 13)
  if (!previous.countToken) return count % 5 === 0 && !mayBeHour
  // A small one may be another word without its accent: Vietnamese "sau" is "later", and "sáu" six.
  return (
    count % 5 === 0 || count > 10 || (!term.followsAnd && (hasDigits(input, term) || vocabulary.isEnglish))
  )
}

/** The unit of a number without one. */
export function impliedUnit(
  input: Input,
  terms: Term[],
  index: number,
  vocabulary: Vocabulary,
  { defaultUnit, isInTense }: { defaultUnit?: Unit | undefined; isInTense?: boolean },
): Unit {
  const term = terms[index]
  const previous = terms[index - 1]
  if (terms.length === 1 && (defaultUnit !== undefined || term.count === 0)) return defaultUnit ?? HOURS
  if (terms.length === 2 && index === 0 && isDjangoDays(input, term, terms[1])) return DAYS
  const isLastAfterInteger =
    index === terms.length - 1 && !term.sign && !previous?.clock && Number.isInteger(previous?.count)
  if (isLastAfterInteger && isNamed(previous) && !previous.name.word.scale) {
    if (continuesClock(input, term, previous, vocabulary)) return largestIn(previous.units) + 1
    // "1h 1/2" is an hour and a half.
    if (term.count < 1 && input.folded.text.includes('/', term.start)) return largestIn(previous.units)
  }
  const hint = `${term.count} needs a unit such as h, min or s${terms.length === 1 && !isInTense ? '; add one, or set defaultUnit' : ''}`
  return fail(input, 'missing-unit', term.start, hint)
}
