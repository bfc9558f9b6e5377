import type { Width } from '@timewords/core'
import { has, only } from '@timewords/time/arithmetic/unit-set'
import { MINUTES, MONTHS, SECONDS, UNIT_NAMES, type Unit } from '@timewords/time/units'
import { fold } from '@timewords/words/reading/fold'
import type { DurationWords } from '@timewords/words/sources/duration-words'
import { WIDTHS } from '@timewords/words/sources/grammar'
import type { RelativeWords } from '@timewords/words/sources/relative-words'
import type { UnitWords } from '@timewords/words/sources/unit-words'
import { frameOf, withoutFrame } from '@timewords/words/text/frame'
import { joinerOf, PLACES } from '@timewords/words/text/lists'
import { type Shorthand, shorthandOf } from '../duration/shorthand'
import { ENGLISH_JOINS, ENGLISH_UNITS, englishNumbers } from './english'
import { EVERYDAY_WORDS } from './everyday'
import { createLexicon, entryFor, type Lexicon, longestWord, type Word } from './lexicon'

/** What the scanner knows of a locale. All text in it is folded. */
export interface Vocabulary {
  lexicon: Lexicon
  shorthand: Shorthand
  digits: readonly string[]
  decimal: string
  group: string
  /** What follows the last item of a list, as in Tigrinya. */
  listSuffix: Word | undefined
}

/** Counts that reach every plural category of every language. */
const WHOLE_SAMPLES = [1, 2, 3, 5, 6, 7, 11, 20, 21, 100, 1_000_000]
const SAMPLES = [...WHOLE_SAMPLES, 0, 0.5, 1.5]

type Entries = (text: string) => Word[]

function learnPattern(
  entries: Entries,
  pattern: string,
  unit: Unit,
  count: number,
  isStandard: boolean,
  onlyIfNew = false,
): void {
  const [before, after] = pattern.split('{0}')
  const isBeforeNumber = after !== undefined && before.trim() !== ''
  // Words on both sides of the number are more than a unit's name.
  if (isBeforeNumber && after.trim() !== '') return
  const text = after === undefined || isBeforeNumber ? before : after
  const name = text.trim()
  const spelling = {
    isBeforeNumber,
    isSpaced: text !== name,
    isDotted: name.endsWith('.'),
    isCapital: name !== name.toLowerCase(),
  }
  for (const word of name ? entries(name) : []) {
    if (onlyIfNew && (word.local | word.english) & ~only(unit)) continue
    if (after === undefined && Number.isInteger(count)) word.impliedCount ??= count
    word.local |= only(unit)
    word.forms.push({ ...spelling, unit, isStandard })
  }
}

/** Calls `learn` once for each distinct pattern of a unit. */
function eachPattern(
  counts: number[],
  patternOf: (count: number) => string,
  learn: (pattern: string, count: number) => void,
) {
  const patterns = counts.map(patternOf)
  patterns.forEach((pattern, index) => {
    if (patterns.indexOf(pattern) === index) learn(pattern, counts[index])
  })
}

function learnUnits(entries: Entries, words: UnitWords, width: Width): void {
  UNIT_NAMES.forEach((_, unit) => {
    const patternOf = (count: number) => words.pattern(width, unit, count)
    eachPattern(SAMPLES, patternOf, (pattern, count) =>
      learnPattern(entries, pattern, unit, count, width !== 'narrow'),
    )
  })
}

function learnInflections(entries: Entries, words: RelativeWords, width: Width, sign: number): void {
  // Without a frame to take off, the word would carry its tense into the duration.
  const frame = frameOf(words, width, sign)
  for (let unit = 0; frame && unit <= SECONDS; unit++) {
    const patternOf = (count: number) => withoutFrame(words.pattern(width, unit, sign * count), frame)
    eachPattern(WHOLE_SAMPLES, patternOf, (pattern, count) =>
      learnPattern(entries, pattern, unit, count, false, true),
    )
  }
}

function learnJoins(entries: Entries, words: UnitWords, style: Width): void {
  const joiner = joinerOf(words, style, style)
  // The items start in a digit, a Hebrew letter and an i, for the separators that depend on that.
  const separators = PLACES.flatMap((place) => ['1', 'א', 'i'].map((item) => joiner.before(place, item)))
  for (const separator of [...separators, joiner.suffix]) {
    for (const text of separator.split(/[\s,]+/)) {
      for (const word of entries(text)) {
        word.joins = true
        word.runsOn ||= separator.endsWith(text)
      }
    }
  }
}

function learnEveryday(entries: Entries, { language, pattern }: UnitWords): void {
  const isNameFirst = pattern('long', SECONDS, 5).endsWith('{0}')
  const {
    units = '',
    one = '',
    half = '',
    andHalf = '',
    to = '',
  } = EVERYDAY_WORDS[language === 'no' ? 'nb' : language] ?? {}
  units.split(';').forEach((names, unit) => {
    for (const name of names.split(','))
      learnPattern(entries, isNameFirst ? `${name} {0}` : `{0} ${name}`, unit, 1, false, true)
  })
  const counts = [one, half].flatMap((names, index) =>
    names.split(',').map((name): [string, number] => [name, index ? 0.5 : 1]),
  )
  for (const [name, count] of language === 'en' ? englishNumbers() : counts)
    for (const word of entries(name)) word.number = count
  for (const name of andHalf.split(',')) for (const word of entries(name)) word.addend = 0.5
  for (const word of entries(to)) word.marksRange = true
}

/** Where CLDR's months are the letter that minutes start with, as Russian "м" is, people use it for minutes too. */
function learnInitialOfMinutes(entries: Entries, lexicon: Lexicon, { pattern }: UnitWords): void {
  const initial = pattern('long', MINUTES, 5).replace('{0}', '').trim()[0]
  const word = longestWord(lexicon, fold(initial, []).text, 0)?.word
  if (word && has(word.local, MONTHS) && !word.english)
    learnPattern(entries, `{0}${initial}`, MINUTES, 1, false)
}

export function compileVocabulary({ units, relative }: DurationWords): Vocabulary {
  const digits = Array.from(units.numbers.digits)
  const folded = (text: string) => fold(text, digits).text
  const lexicon = createLexicon()
  /** A word's entries: as written, and without the marks of abbreviation that people leave out. */
  const entries: Entries = (text) =>
    [...new Set([folded(text), folded(text).replace(/['"॰]/g, '')])]
      .filter((key) => /[^ .]/.test(key))
      .map((key) => entryFor(lexicon, key))

  ENGLISH_UNITS.forEach((names, unit) => {
    for (const name of names.split(' ')) entryFor(lexicon, name).english = only(unit)
  })
  for (const name of ENGLISH_JOINS) entryFor(lexicon, name).joins = true
  for (const width of WIDTHS) {
    learnUnits(entries, units, width)
    learnJoins(entries, units, width)
  }
  for (const width of relative ? WIDTHS : []) {
    for (const sign of [-1, 1]) learnInflections(entries, relative as RelativeWords, width, sign)
  }
  learnEveryday(entries, units)
  learnInitialOfMinutes(entries, lexicon, units)

  const { decimal, group } = units.numbers
  const [listSuffix] = entries(joinerOf(units, 'long', 'long').suffix)
  return {
    lexicon,
    shorthand: shorthandOf(lexicon),
    digits,
    decimal: folded(decimal),
    group: folded(group),
    listSuffix,
  }
}
