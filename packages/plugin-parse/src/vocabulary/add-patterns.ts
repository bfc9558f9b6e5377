import { memoize } from '@timewords/cache'
import type { Width } from '@timewords/core'
import { has, only, union, without } from '@timewords/time/arithmetic/unit-set'
import { SECONDS, UNIT_NAMES, type Unit } from '@timewords/time/units'
import type { ListKind } from '@timewords/words/sources/list-words'
import type { RelativeWords } from '@timewords/words/sources/relative-words'
import { PLURAL_SAMPLES, type UnitWords } from '@timewords/words/sources/unit-words'
import { pluralForm, WIDTHS } from '@timewords/words/text/forms'
import { frameOf, withoutFrame } from '@timewords/words/text/frame'
import { joinerOf, PLACES } from '@timewords/words/text/lists'
import type { Word } from './lexicon'

/** The lexicon's entries for a word as it is written, made if they are new. */
export type GetEntries = (text: string) => Word[]

/** The source of a form. 'standard' is long and short output. 'tense' and 'extra' never give an existing word a second unit. */
type FormKind = 'standard' | 'narrow' | 'tense' | 'extra'

/** Adds the unit's name in a pattern such as "{0} hours", and returns the words that now have that unit. */
export function addPattern(
  entries: GetEntries,
  pattern: string,
  unit: Unit,
  count: number,
  formKind: FormKind,
): Word[] {
  const [before, after] = pattern.split('{0}')
  const isBeforeNumber = after !== undefined && before.trim() !== ''
  const text = after === undefined || isBeforeNumber ? before : after
  const name = text.trim()
  // Words on both sides of the number are more than a unit's name.
  if (isBeforeNumber && after.trim() !== '') return []
  const form = {
    unit,
    isBeforeNumber,
    isSpaced: text !== name,
    isDotted: name.endsWith('.'),
    isCapital: name !== name.toLowerCase(),
    isStandard: formKind === 'standard',
  }
  return entries(name).filter((word) => {
    const units = union(word.local, word.english)
    if (without(units, unit) && (formKind === 'tense' || formKind === 'extra')) {
      if (formKind === 'tense' && !has(units, unit)) word.isAmbiguousInTense = true
      return false
    }
    if (after === undefined && Number.isInteger(count)) word.impliedCount ??= count
    word.local = union(word.local, only(unit))
    return word.forms.push(form)
  })
}

function addConjunctions(entries: GetEntries, words: UnitWords, kind: ListKind): void {
  const joiner = joinerOf(words, kind, 'long')
  // The items start in a digit, a Hebrew letter and an i, for the separators that depend on that.
  const separators = PLACES.flatMap((place) => ['1', 'א', 'i'].map((item) => joiner.before(place, item)))
  for (const separator of new Set([...separators, joiner.suffix])) {
    for (const text of separator.split(/[\s,]+/)) {
      for (const word of entries(text)) {
        word.and = 1
        word.needsNoSpace ||= separator.endsWith(text)
      }
    }
  }
}

/** Adds the units and conjunctions that the formatters write, and the inflections of "2 hours ago" and of the cases. */
export function addPatterns(
  entries: GetEntries,
  units: UnitWords,
  relative: RelativeWords | undefined,
): void {
  // One count stands for its whole plural category, which spares most calls to Intl.
  const categoryOf = memoize(units.plural)
  // Zero comes last, so that a pattern with no number in it stands for one or two.
  const all = [...PLURAL_SAMPLES.filter(Boolean), 0]
  const sampleFor = (count: number) => all.find((sample) => categoryOf(sample) === categoryOf(count)) ?? count
  const counts = all.filter((count) => sampleFor(count) === count)

  function addUnit(unit: Unit, formKind: FormKind, patternOf: (count: number) => string, samples = counts) {
    const patterns = samples.map(patternOf)
    for (const pattern of new Set(patterns))
      addPattern(entries, pattern, unit, samples[patterns.indexOf(pattern)], formKind)
  }

  function addTense(words: RelativeWords, width: Width, sign: number) {
    const patterns = memoize((unit: Unit) =>
      memoize((count: number) => words.pattern(width, unit, sign * count)),
    )
    const pattern = (_: Width, unit: Unit, count: number) => patterns(unit)(sampleFor(Math.abs(count)))
    // The frame is the text for the tense, such as "ago". If it cannot be removed, the forms are not added.
    const frame = frameOf({ ...words, pattern }, width, sign)
    const wholeCounts = counts.filter((count) => count && Number.isInteger(count))
    for (let unit = 0; frame && unit <= SECONDS; unit++)
      addUnit(unit, 'tense', (count) => withoutFrame(pattern(width, unit, count), frame), wholeCounts)
  }

  for (const width of WIDTHS) {
    for (const unit of UNIT_NAMES.keys())
      addUnit(unit, width === 'narrow' ? width : 'standard', (count) => units.pattern(width, unit, count))
  }
  for (const kind of [...WIDTHS, 'units'] as const) addConjunctions(entries, units, kind)
  for (const width of WIDTHS) for (const sign of [-1, 1]) if (relative) addTense(relative, width, sign)
  for (const inCase of Object.values(units.cases ?? {})) {
    UNIT_NAMES.forEach((name, unit) => {
      const forms = inCase[name]
      if (forms) addUnit(unit, 'extra', (count) => pluralForm(forms, units, count))
    })
  }
}
