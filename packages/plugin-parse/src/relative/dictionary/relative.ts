import type { RelativeReadingTable } from '@timewords/core/sections/relative-reading'
import { englishMomentsIn } from '@timewords/locales/built-in/moments'
import { CLOCK_UNITS } from '@timewords/locales/rules/moments'
import { DAYS, MINUTES, MONTHS, SECONDS, UNIT_NAMES, type Unit, WEEKS, YEARS } from '@timewords/time/units'
import { fold } from '@timewords/words/reading/fold'
import type { RelativeWords } from '@timewords/words/sources/relative-words'
import { PLURAL_SAMPLES } from '@timewords/words/sources/unit-words'
import { WIDTHS } from '@timewords/words/text/forms'
import { frameOf, hasWhole } from '@timewords/words/text/frame'
import { formatNumber } from '@timewords/words/text/numbers'
import { type Delta, deltaOf } from '../delta'
import type { Period } from '../grammar/parts'
import { accentsIn, lookupKey } from '../separators'
import { addMeaning, eachWord, type Meanings } from './meanings'
import type { MomentWords } from './source'

/** The words around a duration, such as "in" and "ago", as lookup keys. */
export interface Wrapper {
  prefix: string
  suffix: string
  /** -1 for "ago", 1 for "in", and 0 for "about", or for words that serve both tenses. */
  sign: number
  /** The letters with accents in its words. */
  accents: string
  /** Set where the wrapper contains the last unit's name, as Armenian "{0} ժամից" does. */
  unit: Unit | undefined
}

/** A locale's phrases for relative time. All keys except those of `labels` come from `lookupKey`. */
export interface Dictionary {
  digits: readonly string[]
  /** The folded texts in which `relative` writes a number of years. */
  writeYears(count: number): string[]
  /** The language's everyday words, and the English ones that are read with them. */
  everyday: RelativeReadingTable[]
  /** A unit's pattern outside any tense, such as "{0} hours". */
  plainPattern(unit: Unit, count: number): string
  /** Phrases with no number, such as "yesterday". */
  phrases: Meanings<Period>
  /** Those that mean this very instant. */
  nowWords: string[]
  /** The names of the hour that also tell a time of day: Dutch "uur". */
  clockUnits: string[]
  /** The wrappers' words that can also mean "before" or "after" a time. */
  beforeOrAfter: string[]
  /** Words such as "soon" and "weekend". */
  vague: string[]
  /** The folded patterns of `relative`, and what they mean for a count of one. */
  labels: Meanings<Delta>
  /** In the order in which to try them. */
  wrappers: Map<string, Wrapper>
}

/** The Spanish "hace 5 m" is CLDR's five months, and most people's five minutes. */
const LOOKS_LIKE_MINUTES = /\{0\} ?m( |$)/

function addPhrase(dict: Dictionary, words: string, unit: Unit, count: number): void {
  const key = lookupKey(words, dict.digits)
  addMeaning(dict.phrases, key, { unit, count })
  if (count === 0 && unit === SECONDS) dict.nowWords.push(key)
}

function addWrapper(dict: Dictionary, pattern: string, sign: number, unit?: Unit): void {
  const [prefix, suffix = ''] = lookupKey(pattern, dict.digits).split('{0}')
  const key = `${prefix}#${suffix}`
  const existing = dict.wrappers.get(key) ?? { sign, accents: '' }
  dict.wrappers.set(key, {
    prefix,
    suffix,
    sign: existing.sign === sign ? sign : 0,
    accents: existing.accents + accentsIn(pattern).join(''),
    unit,
  })
}

function addLabel(dict: Dictionary, pattern: string, unit: Unit, sign: number): void {
  const label = fold(pattern, dict.digits).text
  addMeaning(dict.labels, label, deltaOf(unit, sign))
  if (LOOKS_LIKE_MINUTES.test(label)) addMeaning(dict.labels, label, deltaOf(MINUTES, sign))
  addWrapper(dict, pattern, sign, unit)
  // The words for the tense may differ by unit, and a list of units uses those of the last: Hausa "a cikin" for months.
  for (const count of [1, 5]) {
    const plain = dict.plainPattern(unit, count)
    const frame = pattern.replace(plain, '{0}')
    if (hasWhole(pattern, plain) && frame !== '{0}' && frame !== pattern) addWrapper(dict, frame, sign)
  }
}

/** Adds every phrase that `relative` can format. */
function addFormatterOutput(dict: Dictionary, words: RelativeWords): void {
  const counts = PLURAL_SAMPLES.filter((count) => count >= 1)
  for (const width of WIDTHS) {
    addPhrase(dict, words.now(width), SECONDS, 0)
    for (let offset = -2; offset <= 2; offset++) addPhrase(dict, words.day(width, offset) ?? '', DAYS, offset)
    for (const sign of [-1, 1]) {
      const frame = frameOf(words, width, sign)
      if (frame) addWrapper(dict, `${frame.prefix}{0}${frame.suffix}`, sign)
      for (let unit = YEARS; unit <= SECONDS; unit++) {
        const patterns = counts.map((count) => words.pattern(width, unit, sign * count))
        for (const pattern of new Set(patterns)) {
          if (pattern.includes('{0}')) addLabel(dict, pattern, unit, sign)
          else addPhrase(dict, pattern, unit, sign * counts[patterns.indexOf(pattern)])
        }
        // A form that is only the singular needs no number: "через минуту".
        const [ofOne, ...ofSeveral] = patterns.slice(0, counts.indexOf(11))
        if (width === 'long' && !ofSeveral.includes(ofOne))
          addPhrase(dict, ofOne.replace('{0}', ''), unit, sign)
      }
    }
  }
}

/** The words for a year, a month or a week, with no number. */
export const periodNamesOf = ({ plainPattern, everyday }: Dictionary, unit: Unit): string[] => [
  plainPattern(unit, 1).replace('{0}', ''),
  ...everyday.flatMap(({ periodNames }) => periodNames?.[unit] ?? []),
]

function addEverydayWords(dict: Dictionary, words: RelativeReadingTable): void {
  const { past = [], pastByUnit = [], future = [], about = [], now = [] } = words
  eachWord({ '-1': past, 0: about, 1: future }, (pattern, sign) => addWrapper(dict, pattern, sign))
  for (const [unit, pattern] of pastByUnit.entries()) addLabel(dict, pattern, unit, -1)
  for (const word of now) addPhrase(dict, word, SECONDS, 0)
  for (const [unit, byOffset] of [words.years, words.months, words.weeks, words.days].entries())
    eachWord(byOffset, (word, offset) => addPhrase(dict, word, unit, offset))
  for (const unit of [YEARS, MONTHS, WEEKS])
    for (const name of periodNamesOf(dict, unit))
      for (const patterns of [words.nearby, { '-1': words.recent ?? [], 1: words.coming ?? [] }])
        eachWord(patterns, (pattern, offset) => addPhrase(dict, pattern.replace('{0}', name), unit, offset))
  for (const word of words.beforeOrAfter ?? []) dict.beforeOrAfter.push(lookupKey(word, dict.digits))
  for (const word of words.vague ?? []) dict.vague.push(lookupKey(word, dict.digits))
}

/** Wrappers with no unit in them come first, and longer ones before shorter. */
const byPrecedence = ([aKey, a]: [string, Wrapper], [bKey, b]: [string, Wrapper]) =>
  Number(a.unit !== undefined) - Number(b.unit !== undefined) || bKey.length - aKey.length

export function compileDictionary({ relative, units, everyday }: MomentWords): Dictionary {
  const { language, numbers } = relative
  const digits = Array.from(numbers.digits)
  const dict: Dictionary = {
    digits,
    writeYears: (count) =>
      WIDTHS.flatMap((width) => [-count, count].map((signed) => relative.pattern(width, YEARS, signed))).map(
        (pattern) => fold(pattern.replace('{0}', formatNumber(count, numbers)), digits).text,
      ),
    everyday: [everyday, englishMomentsIn(language)],
    plainPattern: (unit, count) => units?.pattern('long', unit, count) ?? `{0} ${UNIT_NAMES[unit]}`,
    phrases: new Map(),
    nowWords: [],
    clockUnits: (CLOCK_UNITS[language]?.split(',') ?? []).map((word) => lookupKey(word, digits)),
    beforeOrAfter: [],
    vague: [],
    labels: new Map(),
    wrappers: new Map(),
  }
  addFormatterOutput(dict, relative)
  for (const words of dict.everyday) addEverydayWords(dict, words)
  return { ...dict, wrappers: new Map([...dict.wrappers].sort(byPrecedence)) }
}
