import { remember } from '@timewords/cache'
import type { Width } from '@timewords/core'
import { has, only } from '@timewords/time/arithmetic/unit-set'
import { SECONDS, UNIT_NAMES, type Unit } from '@timewords/time/units'
import type { ListKind } from '@timewords/words/sources/list-words'
import type { RelativeWords } from '@timewords/words/sources/relative-words'
import { PLURAL_SAMPLES, type UnitWords } from '@timewords/words/sources/unit-words'
import { pluralForm, WIDTHS } from '@timewords/words/text/forms'
import { frameOf, withoutFrame } from '@timewords/words/text/frame'
import { joinerOf, PLACES } from '@timewords/words/text/lists'
import type { Word } from './lexicon'

/** The lexicon's entries for a word as it is written, made if they are new. */
export type Entries = (text: string) => Word[]

/** Long and short output is standard. A form of a tense, or an extra one, never gives a known word a second unit. */
type Standing = 'standard' | 'narrow' | 'tense' | 'extra'

/** Learns the unit's name in a pattern such as "{0} hours", and returns the words that now have that unit. */
export function learnPattern(
  entries: Entries,
  pattern: string,
  unit: Unit,
  count: number,
  standing: Standing,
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
    isStandard: standing === 'standard',
  }
  return entries(name).filter((word) => {
    const known = word.local | word.english
    if (known & ~only(unit) && (standing === 'tense' || standing === 'extra')) {
      if (standing === 'tense' && !has(known, unit)) word.differsInTense = true
      return false
    }
    if (after === undefined && Number.isInteger(count)) word.impliedCount ??= count
    word.local |= only(unit)
    return word.forms.push(form)
  })
}

function learnJoins(entries: Entries, words: UnitWords, kind: ListKind): void {
  const joiner = joinerOf(words, kind, 'long')
  // The items start in a digit, a Hebrew letter and an i, for the separators that depend on that.
  const separators = PLACES.flatMap((place) => ['1', 'א', 'i'].map((item) => joiner.before(place, item)))
  for (const separator of new Set([...separators, joiner.suffix])) {
    for (const text of separator.split(/[\s,]+/)) {
      for (const word of entries(text)) {
        word.and = 1
        word.runsOn ||= separator.endsWith(text)
      }
    }
  }
}

/** Learns the units and conjunctions that the formatters write, and the inflections of "2 hours ago" and of the cases. */
export function learnPatterns(entries: Entries, units: UnitWords, relative: RelativeWords | undefined): void {
  // One count stands for its whole plural category, which spares most calls to Intl.
  const categoryOf = remember(units.plural)
  // Zero comes last, so that a pattern with no number in it stands for one or two.
  const all = [...PLURAL_SAMPLES.filter(Boolean), 0]
  const twinOf = (count: number) => all.find((sample) => categoryOf(sample) === categoryOf(count)) ?? count
  const counts = all.filter((count) => twinOf(count) === count)

  function learnUnit(unit: Unit, standing: Standing, patternOf: (count: number) => string, samples = counts) {
    const patterns = samples.map(patternOf)
    for (const pattern of new Set(patterns))
      learnPattern(entries, pattern, unit, samples[patterns.indexOf(pattern)], standing)
  }

  function learnTense(words: RelativeWords, width: Width, sign: number) {
    const patterns = remember((unit: Unit) =>
      remember((count: number) => words.pattern(width, unit, sign * count)),
    )
    const pattern = (_: Width, unit: Unit, count: number) => patterns(unit)(twinOf(Math.abs(count)))
    // Without a frame to take off, the word would carry its tense into the duration.
    const frame = frameOf({ ...words, pattern }, width, sign)
    const wholeCounts = counts.filter((count) => count && Number.isInteger(count))
    for (let unit = 0; frame && unit <= SECONDS; unit++)
      learnUnit(unit, 'tense', (count) => withoutFrame(pattern(width, unit, count), frame), wholeCounts)
  }

  for (const width of WIDTHS) {
    for (const unit of UNIT_NAMES.keys())
      learnUnit(unit, width === 'narrow' ? width : 'standard', (count) => units.pattern(width, unit, count))
  }
  for (const kind of [...WIDTHS, 'units'] as const) learnJoins(entries, units, kind)
  for (const width of WIDTHS) for (const sign of [-1, 1]) if (relative) learnTense(relative, width, sign)
  for (const inCase of Object.values(units.cases ?? {})) {
    UNIT_NAMES.forEach((name, unit) => {
      const forms = inCase[name]
      if (forms) learnUnit(unit, 'extra', (count) => pluralForm(forms, units, count))
    })
  }
}
