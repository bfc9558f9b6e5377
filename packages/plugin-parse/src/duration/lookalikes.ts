import { only } from '@timewords/time/arithmetic/unit-set'
import { DAYS, HOURS, MINUTES, MONTHS, YEARS } from '@timewords/time/units'
import { fail, type Input, written } from '@timewords/words/reading/input'
import type { Vocabulary } from '../vocabulary/vocabulary'
import { foldedCountOf, isNamed, spellingOf } from './spelling'
import type { Term } from './terms'

// Lists, clocks and dates whose numbers look like those of a duration.

/** The commas of Chinese, Japanese, Ethiopic and Burmese lists, which are never decimal marks. */
const LIST_COMMA = /[、､﹑፣၊]/
/** Latin, Greek, Cyrillic and Armenian come before this in Unicode. Their readers know the decimal comma. */
const HEBREW = 0x590

/** "2、3天" and "2,3시간" are "two or three", and "4,50분" is "forty or fifty". "1,5시간" is not said for a range. */
function isList(input: Input, term: Term, { decimal }: Vocabulary): boolean {
  const [, first, second] = /^(\d+),(\d+)$/.exec(foldedCountOf(input, term)) ?? []
  const isGrouped = second?.length === 3 && term.count >= 1000
  if (!term.countToken || !second || isGrouped) return false
  if (LIST_COMMA.test(written(input, term.countToken.start, term.countToken.end))) return true
  if (decimal === ',' || !isNamed(term) || term.name.word.key.charCodeAt(0) < HEBREW) return false
  const [low, high] = [Number(first), Number(second)]
  return (high > low && high <= 2 * low) || high === 10 * (low + 1)
}

/** Dutch "1.30 uur" is an hour and a half. Programs write "1.30h", and mean decimals. */
function isDottedClock(input: Input, term: Term, { hasDottedClocks }: Vocabulary): boolean {
  if (!hasDottedClocks || !isNamed(term) || term.name.word.scale) return false
  const { english, local, key } = term.name.word
  const isShorthand = english && !((local || key === 'h') && spellingOf(input, term).isSpaced)
  const hasClockUnit = term.units === only(HOURS) || term.units === only(MINUTES)
  return hasClockUnit && !isShorthand && /^\d+\.(?!00)[0-5]\d$/.test(foldedCountOf(input, term))
}

/** A year from this one on is that of a date, which may be counted in an era: Taiwan's "113年5月". */
const FIRST_YEAR_OF_DATES = 100

/** "五月三十日" is 30 May, and "2024年5月" and Bulgarian "05.2024 г." are May 2024. */
function startsDate(input: Input, term: Term, next: Term | undefined, { decimal }: Vocabulary): boolean {
  const isYear = term.units === only(YEARS)
  if (isYear && decimal === ',' && /^[01]?\d[./](19|20)\d\d$/.test(foldedCountOf(input, term))) return true
  if (!term.name?.word?.inDate || !next?.name?.word?.inDate || next.followsAnd) return false
  return isYear
    ? term.count >= FIRST_YEAR_OF_DATES && next.units === only(MONTHS)
    : term.units === only(MONTHS) && term.count <= 12 && next.units === only(DAYS)
}

/** Rejects such terms, once their units are resolved. */
export function rejectLookalikes(input: Input, terms: Term[], vocabulary: Vocabulary): void {
  terms.forEach((term, index) => {
    const failAtTerm = (problem: string) => fail(input, 'ambiguous', term.start, problem)
    if (isList(input, term, vocabulary))
      failAtTerm('the comma may separate two numbers; write one number with a decimal point')
    if (isDottedClock(input, term, vocabulary))
      failAtTerm(
        'the dot may separate hours and minutes or be a decimal point; write a colon or a decimal comma',
      )
    if (startsDate(input, term, terms[index + 1], vocabulary))
      failAtTerm('this may be a date; write a duration such as "1h 30m"')
  })
}
