import type { RelativeReadingTable } from '@timewords/core/sections/relative-reading'
import { DAYS, MINUTES, MONTHS, SECONDS, UNIT_NAMES, type Unit, WEEKS, YEARS } from '@timewords/time/units'
import { fold } from '@timewords/words/reading/fold'
import type { RelativeWords } from '@timewords/words/sources/relative-words'
import { PLURAL_SAMPLES } from '@timewords/words/sources/unit-words'
import { WIDTHS } from '@timewords/words/text/forms'
import { frameOf, hasWhole } from '@timewords/words/text/frame'
import { ENGLISH } from './english'
import { addMeaning, eachWord, type Meanings } from './meanings'
import { type Move, moveBy } from './moves'
import { keyOf } from './squeeze'
import type { MomentWords } from './words'

/** The words around a duration or a day, squeezed. */
export interface Wrapper {
  prefix: string
  suffix: string
  /** -1 for "ago", 1 for "in", and 0 for "about", or for words that serve both tenses. */
  sign: number
  /** Whether the prefix has no accent, and must not get one: Vietnamese "sau" is "after", and "sáu" is six. */
  isUnaccented: boolean
  /** Set where the wrapper holds the last unit's name, as Armenian "{0} ժամից" does. */
  unit?: Unit
  /** Set for "on" and its like: Russian "в 3 часа" is a time of day, and no duration. */
  isForDays?: boolean
}

/** What `parseRelative` knows of a locale, its calendar aside. All keys but those of `labels` are squeezed. */
export interface Phrasebook {
  digits: readonly string[]
  everyday: RelativeReadingTable
  /** A unit's pattern outside any tense, such as "{0} hours". */
  plainPattern(unit: Unit, count: number): string
  /** Phrases with no number, such as "yesterday". */
  phrases: Meanings<Move>
  /** Those that mean this very instant. */
  nowWords: string[]
  /** Those that need a time of day, such as "tonight". */
  partsOfDays: string[]
  /** The folded patterns of `relative`, and what they mean for a count of one. */
  labels: Meanings<Move>
  /** In the order in which to try them. */
  wrappers: Map<string, Wrapper>
}

/** The Spanish "hace 5 m" is CLDR's five months, and most people's five minutes. */
const LOOKS_LIKE_MINUTES = /\{0\} ?m( |$)/

function learnPhrase(book: Phrasebook, words: string, unit: Unit, count: number): void {
  const key = keyOf(words, book.digits)
  addMeaning(book.phrases, key, moveBy(unit, count))
  if (count === 0 && unit === SECONDS) book.nowWords.push(key)
}

function learnWrapper(book: Phrasebook, pattern: string, sign: number, traits?: Partial<Wrapper>): void {
  const [prefix, suffix = ''] = keyOf(pattern, book.digits).split('{0}')
  // Arabic "في" is "in" before a duration and "on" before a day.
  const key = `${prefix}${traits?.isForDays ? '@' : '#'}${suffix}`
  const known = book.wrappers.get(key) ?? { sign, isUnaccented: true }
  book.wrappers.set(key, {
    prefix,
    suffix,
    sign: known.sign === sign ? sign : 0,
    isUnaccented: known.isUnaccented && /^[a-z ]*\{/.test(pattern),
    ...traits,
  })
}

function learnLabel(book: Phrasebook, pattern: string, unit: Unit, sign: number): void {
  const label = fold(pattern, book.digits).text
  addMeaning(book.labels, label, moveBy(unit, sign))
  if (LOOKS_LIKE_MINUTES.test(label)) addMeaning(book.labels, label, moveBy(MINUTES, sign))
  learnWrapper(book, pattern, sign, { unit })
  // Units may differ in their frame, and several then stand in the last one's: Hausa "a cikin" for months.
  for (const count of [1, 5]) {
    const plain = book.plainPattern(unit, count)
    const frame = pattern.replace(plain, '{0}')
    if (hasWhole(pattern, plain) && frame !== '{0}' && frame !== pattern) learnWrapper(book, frame, sign)
  }
}

/** Learns all that `relative` writes. */
function learnOutput(book: Phrasebook, words: RelativeWords): void {
  const counts = PLURAL_SAMPLES.filter((count) => count >= 1)
  for (const width of WIDTHS) {
    learnPhrase(book, words.now(width), SECONDS, 0)
    for (let offset = -2; offset <= 2; offset++)
      learnPhrase(book, words.day(width, offset) ?? '', DAYS, offset)
    for (const sign of [-1, 1]) {
      const frame = frameOf(words, width, sign)
      if (frame) learnWrapper(book, `${frame.prefix}{0}${frame.suffix}`, sign)
      for (let unit = YEARS; unit <= SECONDS; unit++) {
        const patterns = counts.map((count) => words.pattern(width, unit, sign * count))
        for (const pattern of new Set(patterns)) {
          if (pattern.includes('{0}')) learnLabel(book, pattern, unit, sign)
          else learnPhrase(book, pattern, unit, sign * counts[patterns.indexOf(pattern)])
        }
        // A form that is only the singular needs no number: "через минуту".
        const [ofOne, ...ofSeveral] = patterns.slice(0, counts.indexOf(11))
        if (width === 'long' && !ofSeveral.includes(ofOne))
          learnPhrase(book, ofOne.replace('{0}', ''), unit, sign)
      }
    }
  }
}

function learnEveryday(book: Phrasebook, words: RelativeReadingTable): void {
  const { past = [], pastByUnit = [], future = [], about = [], on = [], now = [] } = words
  eachWord({ '-1': past, 0: about, 1: future }, (pattern, sign) => learnWrapper(book, pattern, sign))
  for (const pattern of on) learnWrapper(book, pattern, 0, { isForDays: true })
  for (const [unit, pattern] of pastByUnit.entries()) learnLabel(book, pattern, unit, -1)
  for (const word of now) learnPhrase(book, word, SECONDS, 0)
  for (const [unit, byOffset] of [words.years, words.months, words.weeks, words.days].entries())
    eachWord(byOffset, (word, offset) => learnPhrase(book, word, unit, offset))
  for (const unit of [YEARS, MONTHS, WEEKS]) {
    const name = book.plainPattern(unit, 1).replace('{0}', '')
    eachWord(words.nearby, (pattern, offset) => learnPhrase(book, pattern.replace('{0}', name), unit, offset))
  }
  for (const word of [words.morning, words.afternoon, words.evening].flat())
    if (word) book.partsOfDays.push(keyOf(word, book.digits))
}

/** One that leaves the duration whole comes first. "on" comes last, as it is also the ten of Turkmen "on bäş". */
const rankOf = ({ unit, isForDays }: Wrapper) => (isForDays ? 2 : Number(unit !== undefined))

const byPrecedence = ([aKey, a]: [string, Wrapper], [bKey, b]: [string, Wrapper]) =>
  rankOf(a) - rankOf(b) || bKey.length - aKey.length

export function compilePhrasebook({ relative, units, everyday }: MomentWords): Phrasebook {
  const book: Phrasebook = {
    digits: Array.from(relative.numbers.digits),
    everyday,
    plainPattern: (unit, count) => units?.pattern('long', unit, count) ?? `{0} ${UNIT_NAMES[unit]}`,
    phrases: new Map(),
    nowWords: [],
    partsOfDays: [],
    labels: new Map(),
    wrappers: new Map(),
  }
  learnOutput(book, relative)
  learnEveryday(book, everyday)
  learnEveryday(book, ENGLISH)
  return { ...book, wrappers: new Map([...book.wrappers].sort(byPrecedence)) }
}
