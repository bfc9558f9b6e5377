import { largestIn, only } from '@timewords/time/arithmetic/unit-set'
import { MINUTES, YEARS } from '@timewords/time/units'
import { fail, type Input, matchAt, written } from '@timewords/words/reading/input'
import type { Vocabulary } from '../vocabulary/vocabulary'
import { hasDigits, isCapitalM, isNamed, type NamedTerm, nameOf, spellingOf } from './spelling'
import type { Term } from './terms'
import { quote } from './tokenize'

// Checks for text that can be parsed as a duration, but that people often write to mean something else.

/** Rejects the table's `refused` phrases. One with a number may extend beyond the duration, as French "après 15h" does. "#" is any digit. */
export function rejectNonDurations(input: Input, { rules }: Vocabulary): void {
  function appearsInText(phrase: string) {
    const text = /[\d#]/.test(phrase) ? input.original : written(input, 0, input.folded.text.length)
    const plain = text.toLowerCase().normalize()
    return (phrase.includes('#') ? plain.replace(/\d/g, '#') : plain).includes(phrase.trim())
  }
  const hint = 'it may be a time of day, a date or a range; write a duration such as "1h 30m"'
  if (rules.refused?.split(',').some(appearsInText)) fail(input, 'ambiguous', 0, hint)
}

/** In Spanish and French, "a" is a year, and also the "to" of "5 a 10 min". No language calls a year "à". */
function marksRange(input: Input, term: NamedTerm, next: Term | undefined): boolean {
  if (term.name.word.key !== 'a' || !next || next.followsAnd) return false
  const { isSpaced, isDotted } = spellingOf(input, term)
  const isIncreasing = term.name.word.to && isSpaced && !isDotted && next.count > term.count
  return isIncreasing || nameOf(input, term).toLowerCase().normalize() === 'à'
}

/** Words that do not go on to a smaller unit are a range or a rate: "one day two days", "2 hours a day". */
function breaksOrder(input: Input, term: NamedTerm, previous: Term | undefined): boolean {
  if (!previous?.units || largestIn(term.units) > largestIn(previous.units)) return false
  const isSameUnit = term.units === previous.units
  // The quarters of "an hour and 3 quarters" are not those of a year.
  if (term.name.word.fraction && !isSameUnit) return true
  const isRepeated = isSameUnit && term.name.word.scale === previous.name?.word?.scale
  return !term.followsAnd && !hasDigits(input, term) && (isRepeated || (!isSameUnit && term.count <= 1))
}

/** "m" is months to whoever writes "1y 6m", and so is "M" to whoever writes the other units in lower case. */
function mayBeMonths(
  input: Input,
  term: NamedTerm,
  previous: Term | undefined,
  hasLowerCase: () => boolean,
): boolean {
  if (term.name.word.key !== 'm' || term.units !== only(MINUTES)) return false
  return previous?.units === only(YEARS) || (isCapitalM(input, term) && hasLowerCase())
}

const DOTTED_THOUSANDS = /\d{1,3}\.\d{3}(?![\d.,])/y

/** Where dots group digits, English shorthand is still written by programs, with a decimal point: "2m3.456s". */
function isDottedShorthand(input: Input, term: NamedTerm, previous: Term | undefined): boolean {
  const { countToken, name, count } = term
  if (!countToken || count < 1000 || !name.word.english || term.isNameFirst) return false
  const isUnspaced = countToken.end === name.start || previous?.name?.end === countToken.start
  return isUnspaced && matchAt(DOTTED_THOUSANDS, input.folded.text, countToken.start) !== null
}

/** Rejects ambiguous terms, once their units are resolved. An ambiguous dot after a larger unit becomes a decimal point. */
export function resolveAmbiguities(input: Input, terms: Term[], isInTense?: boolean): void {
  let lowerCase: boolean | undefined
  const hasLowerCase = () =>
    (lowerCase ??= terms.some(
      (term) => isNamed(term) && /^[a-z]/.test(term.name.word.key) && !spellingOf(input, term).isCapital,
    ))

  terms.forEach((term, index) => {
    if (!isNamed(term)) return
    const previous = terms[index - 1]
    const { name } = term
    const failAtName = (problem: string) =>
      fail(input, 'ambiguous', name.start, `${quote(input, name)} ${problem}`)
    const failAtTerm = (problem: string) => fail(input, 'ambiguous', term.start, problem)
    if (marksRange(input, term, terms[index + 1]))
      failAtName('may mean years or a range; write one duration with full unit names')
    if (breaksOrder(input, term, previous))
      failAtTerm('this may be a range or a rate; write one duration, from its largest unit to its smallest')
    if (mayBeMonths(input, term, previous, hasLowerCase))
      failAtName('may be months or minutes; write the full unit name')
    if (isInTense && name.word.isAmbiguousInTense)
      failAtName('has two meanings here; write the full unit name')
    if (isDottedShorthand(input, term, previous)) {
      if (previous?.units && largestIn(previous.units) < largestIn(term.units)) term.count /= 1000
      else
        failAtTerm(
          'the dot may be a thousands separator or a decimal point; remove it, or write a decimal comma',
        )
    }
  })
}
