import { type Input, written } from '@timewords/words/reading/input'
import { isDigit } from '../characters'
import type { Spelling, Word } from '../vocabulary/lexicon'
import type { Term } from './terms'
import type { Token } from './tokenize'

/** A term with a unit's word. */
export type NamedTerm = Term & { name: Token & { word: Word } }

export const isNamed = (term: Term | undefined): term is NamedTerm => term?.name !== undefined

/** A term's unit as the user wrote it. */
export const nameOf = (input: Input, { name }: NamedTerm): string => written(input, name.start, name.end)

export function spellingOf(input: Input, term: NamedTerm): Spelling {
  const { start, end } = term.name
  const { text } = input.folded
  const letters = nameOf(input, term)
  const isDotted = text[end] === '.'
  return {
    isBeforeNumber: term.isNameFirst,
    isSpaced: text[term.isNameFirst ? end + Number(isDotted) : start - 1] === ' ',
    isDotted,
    isCapital: letters !== letters.toLowerCase(),
  }
}

export const isCapitalM = (input: Input, term: NamedTerm): boolean =>
  term.name.word.key === 'm' && spellingOf(input, term).isCapital

export const hasDigits = ({ folded }: Input, { countToken }: Term): boolean =>
  countToken !== undefined && isDigit(folded.text.charCodeAt(countToken.end - 1))

/** The first number or clock of a term, in the folded text. */
export const foldedCountOf = ({ folded }: Input, { countToken }: Term): string =>
  countToken ? folded.text.slice(countToken.start, countToken.end) : ''
