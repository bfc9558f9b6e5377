import { show } from '@timewords/core/errors'
import type { UnitSet } from '@timewords/time/arithmetic/unit-set'
import { fail, type Input, written } from '@timewords/words/reading/input'
import type { Vocabulary } from '../vocabulary/compile'
import type { Word } from '../vocabulary/lexicon'
import type { Token } from './scan'

/** A count with its unit's word, a number alone, or a clock. */
export interface Term {
  start: number
  /** The sign written before it: 1, -1 or 0 for none. */
  sign: number
  count: number
  clock: number[] | undefined
  name: Token | undefined
  isNameFirst: boolean
  followsJoin: boolean
  /** The units that it may have, once they are looked up. */
  units: UnitSet
}

const isUnit = (word: Word | undefined): word is Word =>
  word !== undefined && (word.local | word.english) !== 0

/** Whether a word names the unit of the number before it. In Spanish, "1y" is a year but "1 y 2 horas" is not. */
function isUnitAfter(number: Token, name: Token | undefined): name is Token {
  return (
    name !== undefined &&
    isUnit(name.word) &&
    !(name.word.joins && !name.word.local && name.start > number.end)
  )
}

export const quote = (input: Input, { start, end }: Token): string => show(written(input, start, end))

const mayLead = (word: Word) => word.forms.some((form) => form.isBeforeNumber)

/** Fills in a term that starts with its count, and returns the position of the token after it. */
function readCountFirst(input: Input, tokens: Token[], position: number, term: Term): number {
  const first = tokens[position]
  let next = position + 1
  term.count = first.number ?? first.word?.addend ?? 0
  term.clock = first.clock
  const addend = term.clock ? undefined : tokens[next]?.word?.addend
  if (addend) {
    term.count += addend
    next++
  }
  if (isUnitAfter(first, tokens[next])) term.name = tokens[next++]
  else if (first.word)
    fail(input, 'missing-unit', first.start, `give ${quote(input, first)} a unit, as in "an hour"`)
  return next
}

/** The same for a term that starts with its unit: Swahili "saa 2", or a dual, which has no number. */
function readNameFirst(input: Input, tokens: Token[], position: number, term: Term): number {
  const { word, start } = tokens[position]
  const following = isUnit(word) && mayLead(word) ? tokens[position + 1]?.number : undefined
  term.name = tokens[position]
  term.isNameFirst = following !== undefined
  term.count =
    following ??
    word?.impliedCount ??
    fail(input, 'syntax', start, `a number must come before ${quote(input, term.name)}`)
  return position + (term.isNameFirst ? 2 : 1)
}

function readTerm(input: Input, tokens: Token[], position: number, term: Term): number {
  const { number, clock, word } = tokens[position]
  const startsWithCount = number !== undefined || clock || (word?.addend && position > 0)
  const next = (startsWithCount ? readCountFirst : readNameFirst)(input, tokens, position, term)
  // "an hour and a half" is one term, but "a day and a half hour" is two.
  const addend =
    term.name && !term.clock && !isUnit(tokens[next + 1]?.word) ? tokens[next]?.word?.addend : undefined
  term.count += addend ?? 0
  return addend ? next + 1 : next
}

/** Pairs each number with its unit. */
export function readTerms(input: Input, tokens: Token[], { listSuffix }: Vocabulary): Term[] {
  const terms: Term[] = []
  const last =
    listSuffix && tokens[tokens.length - 1]?.word === listSuffix ? tokens.length - 1 : tokens.length
  let position = 0
  do {
    const from = position
    // At most ", and".
    while (terms.length > 0 && position < Math.min(last, from + 2) && tokens[position].word?.joins) position++
    const followsJoin = position > from
    const start = position < last ? tokens[position].start : input.folded.text.length
    const sign = position < last ? tokens[position].sign : 0
    if (sign) position++
    if (position >= last)
      fail(input, 'syntax', input.folded.text.length, 'a duration such as "1h 30m" is missing here')
    const term: Term = {
      start,
      sign,
      count: 0,
      clock: undefined,
      name: undefined,
      isNameFirst: false,
      followsJoin,
      units: 0,
    }
    position = readTerm(input, tokens, position, term)
    terms.push(term)
  } while (position < last)
  return terms
}
