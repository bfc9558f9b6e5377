import type { RelativeReadingTable } from '@timewords/core/sections/relative-reading'
import { DAYS, MINUTES, MONTHS, SECONDS, UNIT_NAMES, type Unit, WEEKS, YEARS } from '@timewords/time/units'
import { fold } from '@timewords/words/reading/fold'
import { WIDTHS } from '@timewords/words/sources/grammar'
import { frameOf } from '@timewords/words/text/frame'
import { ENGLISH } from './english'
import { type Move, moveBy } from './moves'
import { keyOf } from './squeeze'
import type { MomentWords } from './words'

/** The words around a duration, squeezed. */
export interface Wrapper {
  prefix: string
  suffix: string
  /** -1 for "ago", 1 for "in", and 0 for "about", or for words that serve both tenses. */
  sign: number
  /** Where the wrapper holds the last unit's name, as Armenian "{0} ժամից" does: that unit's plain pattern. */
  unitPattern: string | undefined
}

/** What `parseRelative` knows of a locale, its calendar aside. */
export interface Phrasebook {
  digits: readonly string[]
  everyday: RelativeReadingTable
  /** Squeezed phrases with no number, such as "yesterday", and all that each may mean. */
  phrases: Map<string, Move[]>
  /** The folded patterns of `relative`, and what each may mean for a count of one. */
  labels: Map<string, Move[]>
  /** In the order in which to try them. */
  wrappers: Wrapper[]
}

/** Counts that reach every plural category of every language. */
const SAMPLES = [1, 2, 3, 5, 6, 7, 11, 20, 21, 100, 1_000_000]

/** The Spanish "hace 5 m" is CLDR's five months, and most people's five minutes. */
const LOOKS_LIKE_MINUTES = /\{0\} ?m( |$)/

export function addMeaning<Meaning>(meanings: Map<string, Meaning[]>, key: string, meaning: Meaning): void {
  const known = meanings.get(key) ?? []
  if (!known.map(String).includes(String(meaning))) meanings.set(key, [...known, meaning])
}

/** Calls `learn` for each word of a list by offset. */
export function eachWord(
  words: RelativeReadingTable['days'],
  learn: (word: string, offset: number) => void,
): void {
  for (const [offset, list] of Object.entries(words ?? {})) for (const word of list) learn(word, +offset)
}

export function compilePhrasebook({ relative, units, everyday }: MomentWords): Phrasebook {
  const digits = Array.from(relative.numbers.digits)
  const phrases = new Map<string, Move[]>()
  const labels = new Map<string, Move[]>()
  const wrappers = new Map<string, Wrapper>()
  const plainPattern = (unit: Unit, count: number) =>
    units?.pattern('long', unit, count) ?? `{0} ${UNIT_NAMES[unit]}`

  function learnPhrase(words: string, unit: Unit, count: number) {
    addMeaning(phrases, keyOf(words, digits), moveBy(unit, count))
  }

  function learnWrapper(pattern: string, sign: number, unitPattern?: string) {
    const key = keyOf(pattern, digits)
    const [prefix, suffix] = key.split('{0}')
    const known = wrappers.get(key)
    wrappers.set(key, { prefix, suffix, sign: known && known.sign !== sign ? 0 : sign, unitPattern })
  }

  function learnLabel(pattern: string, unit: Unit, sign: number) {
    const label = fold(pattern, digits).text
    addMeaning(labels, label, moveBy(unit, sign))
    if (LOOKS_LIKE_MINUTES.test(label)) addMeaning(labels, label, moveBy(MINUTES, sign))
    learnWrapper(pattern, sign, plainPattern(unit, 5))
  }

  function learnEveryday({ past = [], future = [], about = [], now = [], ...words }: RelativeReadingTable) {
    eachWord({ '-1': past, 0: about, 1: future }, (pattern, sign) => learnWrapper(pattern, sign))
    for (const [unit, pattern] of words.pastByUnit?.entries() ?? []) learnLabel(pattern, unit, -1)
    eachWord({ 0: now }, (word) => learnPhrase(word, SECONDS, 0))
    for (const unit of [YEARS, MONTHS, WEEKS, DAYS]) {
      eachWord(words[UNIT_NAMES[unit] as 'days'], (word, offset) => learnPhrase(word, unit, offset))
      const name = plainPattern(unit, 1).replace('{0}', '')
      if (unit !== DAYS)
        eachWord(words.nearby, (pattern, offset) => learnPhrase(pattern.replace('{0}', name), unit, offset))
    }
  }

  for (const width of WIDTHS) {
    learnPhrase(relative.now(width), SECONDS, 0)
    for (let offset = -2; offset <= 2; offset++) learnPhrase(relative.day(width, offset) ?? '', DAYS, offset)
    for (const sign of [-1, 1]) {
      const frame = frameOf(relative, width, sign)
      if (frame) learnWrapper(`${frame.prefix}{0}${frame.suffix}`, sign)
      for (let unit = YEARS; unit <= SECONDS; unit++) {
        const patterns = SAMPLES.map((count) => relative.pattern(width, unit, sign * count))
        for (const pattern of new Set(patterns)) {
          if (pattern.includes('{0}')) learnLabel(pattern, unit, sign)
          else learnPhrase(pattern, unit, sign * SAMPLES[patterns.indexOf(pattern)])
        }
        // A singular needs no number: "через минуту".
        if (width === 'long' && !patterns.slice(1, 6).includes(patterns[0]))
          learnPhrase(patterns[0].replace('{0}', ''), unit, sign)
      }
    }
  }
  learnEveryday(everyday)
  learnEveryday(ENGLISH)
  phrases.delete('')

  const rank = ({ prefix, suffix, unitPattern }: Wrapper) =>
    (unitPattern ? 1000 : 0) - (prefix + suffix).length
  return {
    digits,
    everyday,
    phrases,
    labels,
    wrappers: [...wrappers.values()].sort((a, b) => rank(a) - rank(b)),
  }
}
