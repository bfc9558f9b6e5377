import {
  between,
  largestIn,
  listUnits,
  only,
  smallestIn,
  type UnitSet,
  withoutLargest,
} from '@timewords/time/arithmetic/unit-set'
import { HOURS, MINUTES, MONTHS, NANOSECONDS, SECONDS, UNIT_NAMES, YEARS } from '@timewords/time/units'
import { fail, type Input, written } from '@timewords/words/reading/input'
import type { Form, Spelling, Word } from '../vocabulary/lexicon'
import type { Token } from './scan'
import { quote, type Term } from './terms'

const isSingle = (units: UnitSet) => units !== 0 && withoutLargest(units) === 0

const unitsOf = (forms: Form[]) => forms.reduce((units, form) => units | only(form.unit), 0)

function spellingOf(input: Input, { name, isNameFirst }: Term): Spelling {
  const { start, end } = name as Token
  const { text } = input.folded
  const letters = written(input, start, end)
  const isDotted = text[end] === '.'
  return {
    isBeforeNumber: isNameFirst,
    isSpaced: text[isNameFirst ? end + Number(isDotted) : start - 1] === ' ',
    isDotted,
    isCapital: letters !== letters.toLowerCase(),
  }
}

const isCapitalM = (input: Input, { start, end }: Token) =>
  end === start + 1 && input.folded.text[start] === 'm' && /[MＭ]/.test(written(input, start, end))

/** The units that a term's word can mean where it stands. */
function candidates(input: Input, term: Term): UnitSet {
  const name = term.name as Token
  const { forms, local, english } = name.word as Word
  const months = isCapitalM(input, name) ? only(MONTHS) : 0
  if (isSingle(local | english)) return local | english | months
  const spelling = spellingOf(input, term)
  const onThisSide = forms.filter((form) => form.isBeforeNumber === spelling.isBeforeNumber)
  if (!english || term.isNameFirst) return unitsOf(onThisSide) || local
  // A bare "5m" is not German's "5 M" or French's "5m.", nor is "1h" Basque's "1 h".
  const rivals = onThisSide.filter(
    (form) =>
      (spelling.isCapital || !form.isCapital) &&
      (spelling.isSpaced || (!form.isSpaced && (spelling.isDotted || !form.isDotted))),
  )
  return unitsOf(rivals) | english | months
}

/** The unit for which long or short output has exactly this spelling, if there is just one. */
function standardUnit(input: Input, term: Term): UnitSet {
  const spelling = spellingOf(input, term)
  const isSpeltSo = (form: Form) =>
    form.isStandard &&
    form.isBeforeNumber === spelling.isBeforeNumber &&
    form.isSpaced === spelling.isSpaced &&
    form.isDotted === spelling.isDotted
  const units = unitsOf(term.name?.word?.forms.filter(isSpeltSo) ?? [])
  return isSingle(units) ? units : 0
}

/** Each term's units that fit a reading of the whole from large to small. All are empty if there is no such reading. */
function inDescendingOrder(terms: Term[]): UnitSet[] {
  // A clock begins with hours. A bare number, as in "1h30", is minutes or seconds.
  const fitting = terms.map((term) => term.units || (term.clock ? only(HOURS) : between(MINUTES, SECONDS)))
  for (let index = 1; index < fitting.length; index++) {
    fitting[index] &= fitting[index - 1] && between(largestIn(fitting[index - 1]) + 1, NANOSECONDS)
  }
  for (let index = fitting.length - 2; index >= 0; index--) {
    fitting[index] &= fitting[index + 1] & ~only(YEARS) && between(YEARS, smallestIn(fitting[index + 1]) - 1)
  }
  return fitting
}

/** Bare "1h 30m", "1h30" and "2m 30s" mean the same to everyone, whatever else their first letter may stand for. */
const isEverydayPair = ({ folded }: Input, { name }: Term) =>
  /^\d(h *\d[\d.]*(m\b| *$)|m *\d[\d.]*s\b)/.test(folded.text.slice((name as Token).start - 1))

/** One unit for a word with several meanings, or none if nothing settles it. */
function choose(input: Input, term: Term, fitting: UnitSet, next: UnitSet): UnitSet {
  const { local, english } = (term.name as Token).word as Word
  const standard = standardUnit(input, term)
  if (!isSingle(fitting)) {
    if (standard && (!fitting || standard & fitting)) return standard
    return isEverydayPair(input, term) ? english & fitting : 0
  }
  // An M is never taken for months unless the locale writes them so.
  if (!(fitting & (local | english))) return 0
  // "30m 1h" may as well be English out of order.
  const mayBeReversed = english !== 0 && next === english >> 1
  return mayBeReversed && fitting !== standard && fitting !== english ? 0 : fitting
}

/** In Spanish and French, "a" is a year, and also the "to" of "5 a 10 minutos". Only an abbreviation follows it as a year. */
function refuseRange(input: Input, [from, to]: Term[]): void {
  if (!from.name?.word?.marksRange || !to.name || to.followsJoin || to.count <= from.count) return
  const isAbbreviated =
    to.name.end - to.name.start <= 3 && written(input, from.name.start, from.name.end) !== 'à'
  const { isSpaced, isDotted } = spellingOf(input, from)
  if (isAbbreviated || !isSpaced || isDotted) return
  fail(
    input,
    'ambiguous',
    from.name.start,
    `${quote(input, from.name)} may be years or mark a range; give one duration, with its units written out`,
  )
}

/** Gives each named term its one unit. A word with two meanings is settled by its neighbours, or refused. */
export function settleUnits(input: Input, terms: Term[]): void {
  let isSettled = true
  for (const term of terms) {
    if (!term.name) continue
    term.units = candidates(input, term)
    isSettled &&= isSingle(term.units)
  }
  if (terms.length === 2) refuseRange(input, terms)
  if (isSettled) return

  // A word that only English has shows that the others are English too.
  const isEnglish = terms.some(({ name }) => name?.word?.english && !name.word.local)
  for (const term of isEnglish ? terms : []) {
    if (term.name?.word?.english && !term.isNameFirst && !isCapitalM(input, term.name))
      term.units = term.name.word.english
  }

  const fitting = inDescendingOrder(terms)
  terms.forEach((term, index) => {
    if (!term.name || isSingle(term.units)) return
    const chosen = choose(input, term, fitting[index], terms[index + 1]?.units ?? 0)
    if (!chosen) {
      const meanings = listUnits(term.units).map((unit) => UNIT_NAMES[unit])
      fail(
        input,
        'ambiguous',
        term.name.start,
        `${quote(input, term.name)} may be ${meanings.join(' or ')}; write the unit out`,
      )
    }
    term.units = chosen
  })
}
