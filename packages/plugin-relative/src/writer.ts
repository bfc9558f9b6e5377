import type { Part } from '@timewords/core'
import { lacksConjunctionInTense } from '@timewords/locales/rules/lists'
import { fixUnitSpace } from '@timewords/locales/rules/phrases'
import { DAYS } from '@timewords/time/units'
import type { Phrases } from '@timewords/words/sources/relative-phrases'
import type { RelativeWords } from '@timewords/words/sources/relative-words'
import { capitalize, capitalizeParts } from '@timewords/words/text/capitalize'
import { joinerOf } from '@timewords/words/text/lists'
import { fill, fillParts, literal } from '@timewords/words/text/phrases'
import { listKindOf, type StyleOptions, widthOf } from '@timewords/words/text/style'
import type { Distance } from './rounded-distance'
import { compileSeveralUnits } from './several-units'
import { createTermWriter, type WordOptions } from './term'

/** Puts distances into the words of one locale and style. The result is empty for one that it has no words for. */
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
  const { language, numbers } = words
  const width = widthOf(style)
  const several = severalUnitsOf(words, style)
  const pattern: Phrases = (_, unit, count, inWords) =>
    inWords
      ? unit === DAYS
        ? (words.day(width, count) ?? '')
        : words.now(width)
      : words.pattern(width, unit, count)
  const writePattern = createTermWriter(pattern, width)
  const writeText = createTermWriter(
    (_, unit, count, inWords) => fill(pattern(width, unit, count, inWords), Math.abs(count), numbers),
    width,
  )
  const wordOptions = (distance: Distance, options: WordOptions) =>
    distance.differsFromCalendar ? ALWAYS_NUMERIC : options

  function partsOf(distance: Distance, options: WordOptions): Part[] {
    const { unit, count, rest } = distance
    if (rest) return several.parts([distance, ...rest])
    const text = writePattern(distance, wordOptions(distance, options))
    return count ? fillParts(text, Math.abs(count), unit, numbers, literal) : literal(text)
  }

  return {
    text(distance, options) {
      const text = distance.rest
        ? several.text([distance, ...distance.rest])
        : writeText(distance, wordOptions(distance, options))
      return options.capitalize ? capitalize(text, language) : text
    },
    parts(distance, options) {
      const parts = partsOf(distance, options)
      return options.capitalize ? capitalizeParts(parts, language) : parts
    },
  }
}
