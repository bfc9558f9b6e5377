import {
  between,
  has,
  intersection,
  largestIn,
  NO_UNITS,
  only,
  smallestIn,
  type UnitSet,
  union,
  withoutLargest,
} from '@timewords/time/arithmetic/unit-set'
import { HOURS, MINUTES, MONTHS, NANOSECONDS, SECONDS, UNIT_NAMES, YEARS } from '@timewords/time/units'
import { fail, type Input, matchAt } from '@timewords/words/reading/input'
import type { Form } from '../vocabulary/lexicon'
import { isCapitalM, isNamed, type NamedTerm, spellingOf } from './spelling'
import type { Term } from './terms'
import { quote } from './tokenize'

const isSingle = (units: UnitSet) => units !== NO_UNITS && withoutLargest(units) === NO_UNITS

const unitsOf = (forms: Form[]) => forms.reduce((units, form) => union(units, only(form.unit)), NO_UNITS)

const smallerThanOneOf = (units: UnitSet) => (units ? between(largestIn(units) + 1, NANOSECONDS) : NO_UNITS)

const largerThanOneOf = (units: UnitSet) =>
  units > only(YEARS) ? between(YEARS, smallestIn(units) - 1) : NO_UNITS

/** The units that a term's word can mean where it stands. */
function possibleUnits(input: Input, term: NamedTerm): UnitSet {
  const { forms, local, english } = term.name.word
  const months = isCapitalM(input, term) ? only(MONTHS) : NO_UNITS
  const either = union(local, english)
  if (isSingle(either)) return union(either, months)
  const spelling = spellingOf(input, term)
  const onThisSide = forms.filter((form) => form.isBeforeNumber === spelling.isBeforeNumber)
  if (!english || term.isNameFirst) return unitsOf(onThisSide) || local
  // A bare "5m" is not German's "5 M" or French's "5m.", nor is "1h" Basque's "1 h".
  const candidates = onThisSide.filter(
    (form) =>
      (spelling.isCapital || !form.isCapital) &&
      (spelling.isSpaced || (!form.isSpaced && (spelling.isDotted || !form.isDotted))),
  )
  return union(unitsOf(candidates), union(english, months))
}

/** A word that only English has shows that the others are English too: "1 hour 5m". */
function preferEnglishUnits(input: Input, terms: NamedTerm[]): void {
  if (!terms.some(({ name }) => name.word.english && !name.word.local)) return
  for (const term of terms) {
    const { english } = term.name.word
    if (english && !term.isNameFirst && !isCapitalM(input, term)) term.units = english
  }
}

/** Each term's units that fit a reading of the whole from large to small. All are empty if there is no such reading. */
function unitsInOrder(terms: Term[]): UnitSet[] {
  // A clock begins with hours. A bare number, as in "1h30", is minutes or seconds.
  const fitting = terms.map((term) => term.units || (term.clock ? only(HOURS) : between(MINUTES, SECONDS)))
  for (let index = 1; index < fitting.length; index++)
    fitting[index] = intersection(fitting[index], smallerThanOneOf(fitting[index - 1]))
  for (let index = fitting.length - 2; index >= 0; index--)
    fitting[index] = intersection(fitting[index], largerThanOneOf(fitting[index + 1]))
  return fitting
}

/** A term whose word has several meanings, with the facts that help to choose one. */
interface AmbiguousTerm {
  input: Input
  term: NamedTerm
  /** Its meanings that keep the whole in order from large to small. */
  inOrder: UnitSet
  /** The unit that long or short output spells exactly so, if there is just one. */
  standard: UnitSet
  /** The units of the term after it. */
  next: UnitSet
}

function standardUnit(input: Input, term: NamedTerm): UnitSet {
  const spelling = spellingOf(input, term)
  const hasSameSpelling = (form: Form) =>
    form.isStandard &&
    form.isBeforeNumber === spelling.isBeforeNumber &&
    form.isSpaced === spelling.isSpaced &&
    form.isDotted === spelling.isDotted
  const units = unitsOf(term.name.word.forms.filter(hasSameSpelling))
  return isSingle(units) ? units : NO_UNITS
}

/** The formatters' own spelling wins, unless the order of the units contradicts it: Spanish "2 m." is months. */
const byStandardSpelling = ({ standard, inOrder }: AmbiguousTerm) =>
  inOrder ? intersection(standard, inOrder) : standard

/** Only one meaning keeps the order: the "m" of Spanish "1a 2m 3d" is months. */
function byOrder({ term, inOrder, next }: AmbiguousTerm): UnitSet {
  const { local, english } = term.name.word
  // An M is never taken for months unless the locale writes them so.
  const isKnownMeaning = intersection(inOrder, union(local, english))
  // "30m 1h" may as well be English, with two neighbouring units swapped.
  const mayBeSwapped = english && inOrder !== english && next === only(largestIn(english) - 1)
  return isSingle(inOrder) && isKnownMeaning && !mayBeSwapped ? inOrder : NO_UNITS
}

const COMMON_PAIR = /\d(h *\d[\d.]*(m\b| *$)|m *\d[\d.]*s\b)/y

/** Bare "1h 30m", "1h30" and "2m 30s" mean the same to everyone, whatever else their first letter may stand for. */
const byCommonPair = ({ input, term: { name }, inOrder }: AmbiguousTerm) =>
  matchAt(COMMON_PAIR, input.folded.text, name.start - 1)
    ? intersection(name.word.english, inOrder)
    : NO_UNITS

/** The first rule that gives a unit decides. */
const RULES = [byStandardSpelling, byOrder, byCommonPair]

function failAsAmbiguous(input: Input, { name, units }: NamedTerm): never {
  const meanings = UNIT_NAMES.filter((_, unit) => has(units, unit))
  const hint = `${quote(input, name)} may be ${meanings.join(' or ')}; write the full unit name`
  fail(input, 'ambiguous', name.start, hint)
}

/** Gives each named term its one unit. A word with several meanings is resolved by the rules above, or rejected. */
export function resolveUnits(input: Input, terms: Term[]): void {
  const named = terms.filter(isNamed)
  for (const term of named) term.units = possibleUnits(input, term)
  if (named.every((term) => isSingle(term.units))) return

  preferEnglishUnits(input, named)
  const inOrder = unitsInOrder(terms)
  terms.forEach((term, index) => {
    if (!isNamed(term) || isSingle(term.units)) return
    const standard = standardUnit(input, term)
    const next = terms[index + 1]?.units ?? NO_UNITS
    const ambiguous = { input, term, standard, inOrder: inOrder[index], next }
    term.units =
      RULES.reduce((unit, rule) => unit || rule(ambiguous), NO_UNITS) || failAsAmbiguous(input, term)
  })
}
