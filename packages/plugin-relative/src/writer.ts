import { recall, remember, smallTexts } from '@timewords/cache'
import type { Part } from '@timewords/core'
import { lacksConjunctionInTense } from '@timewords/locales/rules/lists'
import { fixUnitSpace } from '@timewords/locales/rules/phrases'
import { DAYS, UNIT_NAMES } from '@timewords/time/units'
import type { Phrases } from '@timewords/words/sources/relative-phrases'
import type { RelativeWords } from '@timewords/words/sources/relative-words'
import { joinerOf } from '@timewords/words/text/lists'
import { fill, fillParts, literal } from '@timewords/words/text/phrases'
import { listKindOf, type StyleOptions, widthOf } from '@timewords/words/text/style'
import type { Distance } from './rounded-distance'
import { compileSeveralUnits } from './several-units'
import { sayTerm, type WordOptions } from './word'

/** Puts distances into the words of one locale and style. The result is empty for one that it cannot say. */
export interface Writer {
  text(distance: Distance, options: WordOptions): string
  parts(distance: Distance, options: WordOptions): Part[]
}

function severalUnitsOf(words: RelativeWords, style: StyleOptions) {
  const { language } = words
  const width = widthOf(style)
  const asked = listKindOf(style)
  const kind = asked === 'long' && lacksConjunctionInTense(language) ? 'units' : asked
  const pattern: Phrases = (...item) => fixUnitSpace(language, words.pattern(...item))
  return compileSeveralUnits(
    kind === 'units' ? { ...words, pattern } : words,
    width,
    joinerOf(words, kind, 'long'),
  )
}

const ALWAYS_NUMERIC: WordOptions = { numeric: 'always' }

export function compileWriter(words: RelativeWords, style: StyleOptions): Writer {
  const { numbers } = words
  const width = widthOf(style)
  const several = severalUnitsOf(words, style)
  const [past, future] = [-1, 1].map((sign) =>
    UNIT_NAMES.map((_, unit) =>
      smallTexts((size: number) => fill(words.pattern(width, unit, sign * size), size, numbers)),
    ),
  )
  const now = words.now(width)
  const dayWord = remember((offset: number) => words.day(width, offset) ?? '')
  const word = (unit: number, count: number) => (unit === DAYS ? dayWord(count) : now)

  const phrase: Phrases = (_, unit, count, inWords) =>
    inWords ? word(unit, count) : count < 0 ? recall(past[unit], -count) : recall(future[unit], count)
  const pattern: Phrases = (_, unit, count, inWords) =>
    inWords ? word(unit, count) : words.pattern(width, unit, count)
  const say = (source: Phrases, distance: Distance, options: WordOptions) =>
    sayTerm(source, width, distance, distance.isOffTheCalendar ? ALWAYS_NUMERIC : options)

  return {
    text: (distance, options) =>
      distance.rest ? several.text([distance, ...distance.rest]) : say(phrase, distance, options),
    parts(distance, options) {
      const { unit, count, rest } = distance
      if (rest) return several.parts([distance, ...rest])
      const text = say(pattern, distance, options)
      return count ? fillParts(text, Math.abs(count), unit, numbers, literal) : literal(text)
    },
  }
}
