import { NO_UNITS, type UnitSet } from '@timewords/time/arithmetic/unit-set'
import { fail, type Input } from '@timewords/words/reading/input'
import { isUnitWord, type Word } from '../vocabulary/lexicon'
import type { Vocabulary } from '../vocabulary/vocabulary'
import { countOf, quote, type Token } from './tokenize'

/** A count with its unit's word, a number alone, or a clock. */
export interface Term {
  start: number
  /** The sign written before it: 1, -1 or 0 for none. */
  sign: number
  count: number
  /** The count's first token. Absent for a unit with no number, such as an Arabic dual ("two hours" in one word). */
  countToken: Token | undefined
  clock: number[] | undefined
  name: Token | undefined
  isNameFirst: boolean
  /** Whether a conjunction or a comma comes before it. */
  followsAnd: boolean
  /** The units that it may have, once they are looked up. */
  units: UnitSet
}

/**
 * The position of the unit that a count leads to, past a counter or an "of an", or 0 if there is none.
 * In Spanish, "1y" is a year but "1 y 2 horas" is not.
 */
function unitAt(tokens: Token[], position: number, count: number): number {
  const { word, start } = tokens[position] ?? {}
  const previous = tokens[position - 1]
  // "2.5 a day" is a rate.
  const isSkipped = word?.counter || (word?.of && ((count > 0 && count < 1) || previous.word?.plus))
  if (isSkipped && isUnitWord(tokens[position + 1]?.word)) return position + 1
  const isConjunction = word?.and && !word.local && start > previous.end
  const takesCount = word?.countLimit === undefined || count < word.countLimit
  return isUnitWord(word) && takesCount && !isConjunction ? position : 0
}

/** Reads a count with what completes it before the unit, and returns the position after that. */
function readCount(tokens: Token[], position: number, term: Term): number {
  const first = tokens[position]
  let next = position + 1
  // Hindi "साढ़े तीन" is 3½. Before hundreds, the half is of a hundred.
  const added = first.word?.plusNext
  const whole = tokens[next]?.number ?? Infinity
  if (added && whole < 100) {
    term.count = whole + added
    return next + 1
  }
  term.count = countOf(first) ?? first.word?.plus ?? 0
  if (!Number.isInteger(term.count)) return next

  if (tokens[next]?.word?.counter && tokens[next + 1]?.word?.plus) next++
  const { plus, fraction } = tokens[next]?.word ?? {}
  // "a half hour" and "three quarters of an hour" multiply, but "two half hours" is also said for 2½.
  // An article that runs into its half makes another word: Greek "μιάμιση" is 1½.
  const isApart = first.number !== undefined || tokens[next]?.start > first.end
  const multiplies = fraction && isApart && (term.count === 1 || (fraction < 0.5 && term.count < 10))
  if (plus) term.count += plus
  else if (multiplies && unitAt(tokens, next + 1, fraction)) term.count *= fraction
  else return next
  return next + 1
}

/** Fills in a term that starts with its count, and returns the position of the token after it. */
function readCountFirst(input: Input, tokens: Token[], position: number, term: Term): number {
  const first = tokens[position]
  term.countToken = first
  term.clock = first.clock
  const next = first.clock ? position + 1 : readCount(tokens, position, term)
  const unit = unitAt(tokens, next, term.count)
  if (unit) term.name = tokens[unit]
  else if (!first.clock && first.number === undefined)
    fail(input, 'missing-unit', first.start, `${quote(input, first)} needs a unit, as in "an hour"`)
  return unit ? unit + 1 : next
}

/** What the word at `position` adds to the unit before it. "an hour and a half" is one term, but "a day and a half hour" is two. */
function endingAt(tokens: Token[], position: number): Word | undefined {
  const word = tokens[position]?.word
  return (word?.plus || word?.oneAfter) && !unitAt(tokens, position + 1, 0) ? word : undefined
}

/** The same for a term that starts with its unit: Swahili "saa 2", a dual, "hour and a half". */
function readNameFirst(input: Input, tokens: Token[], position: number, term: Term, hint: string): number {
  const name = tokens[position]
  const next = tokens[position + 1]
  term.name = name
  if (next?.number !== undefined && name.word?.forms.some((form) => form.isBeforeNumber)) {
    term.isNameFirst = true
    term.countToken = next
    term.count = next.number
    return position + (tokens[position + 2]?.word?.counter ? 3 : 2)
  }
  // A plain "half" after a unit alone may as well be half of it.
  const ending = endingAt(tokens, position + 1)
  term.count =
    name.word?.impliedCount ??
    (isUnitWord(name.word) && ending && !ending.fraction
      ? 1
      : fail(input, 'syntax', name.start, `a number must come before ${quote(input, name)}${hint}`))
  return position + 1
}

function readTerm(input: Input, tokens: Token[], position: number, term: Term, hint: string): number {
  const first = tokens[position]
  const startsWithCount =
    countOf(first) !== undefined ||
    first.clock ||
    (first.word?.plus && position > 0) ||
    (first.word?.plusNext && tokens[position + 1]?.number)
  const next = (startsWithCount ? readCountFirst : readNameFirst)(input, tokens, position, term, hint)
  const ending = term.name && !term.clock ? endingAt(tokens, next) : undefined
  if (!ending?.plus && !(ending && term.count === 1)) return next
  term.count += ending.plus ?? 0
  return next + 1
}

/** Pairs each number with its unit. */
export function readTerms(input: Input, tokens: Token[], { listSuffix, tableHint }: Vocabulary): Term[] {
  const terms: Term[] = []
  const last =
    listSuffix && tokens[tokens.length - 1]?.word === listSuffix ? tokens.length - 1 : tokens.length
  let position = 0
  do {
    const from = position
    // At most ", and".
    while (terms.length > 0 && position < Math.min(last, from + 2) && tokens[position].word?.and) position++
    const followsAnd = position > from
    const start = position < last ? tokens[position].start : input.folded.text.length
    const sign = position < last ? tokens[position].sign : 0
    if (sign) position++
    if (position >= last)
      fail(input, 'syntax', input.folded.text.length, 'a duration such as "1h 30m" is missing here')
    const term: Term = {
      start,
      sign,
      count: 0,
      countToken: undefined,
      clock: undefined,
      name: undefined,
      isNameFirst: false,
      followsAnd,
      units: NO_UNITS,
    }
    position = readTerm(input, tokens, position, term, tableHint)
    terms.push(term)
  } while (position < last)
  return terms
}
