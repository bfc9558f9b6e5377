import { recall, remember, smallTexts } from '@timewords/cache'
import type { Part, Width } from '@timewords/core'
import { DAYS, UNIT_NAMES, type Unit } from '@timewords/time/units'
import type { RelativeWords } from '@timewords/words/sources/relative-words'
import { type Frame, frameOf, withoutFrame } from '@timewords/words/text/frame'
import { joinerOf, placeOf } from '@timewords/words/text/lists'
import { fill, fillParts, joinParts, literal } from '@timewords/words/text/phrases'
import type { Distance, Term } from './distance'

/** Puts distances into the words of one locale and width. */
export interface Writer {
  /** Whether the language can list several units in this distance's tense. */
  canList(distance: Distance): boolean
  text(distance: Distance, usesDayWords: boolean): string
  parts(distance: Distance, usesDayWords: boolean): Part[]
}

/** As in Intl, neighbouring text is one literal. */
function mergeLiterals(parts: Part[]): Part[] {
  const merged: Part[] = []
  for (const part of parts) {
    const previous = merged[merged.length - 1]
    if (part.type === 'literal' && previous?.type === 'literal') previous.value += part.value
    else merged.push(part)
  }
  return merged
}

export function compileWriter(words: RelativeWords, width: Width): Writer {
  const { numbers } = words
  const joiner = joinerOf(words, 'long', width)
  const frames = remember((sign: number) => frameOf(words, width, sign) ?? null)
  const dayWords = remember((offset: number) => words.day(width, offset) ?? '')
  const now = words.now(width)
  const [past, future] = [-1, 1].map((sign) =>
    UNIT_NAMES.map((_, unit) =>
      smallTexts((size: number) => fill(words.pattern(width, unit, sign * size), size, numbers)),
    ),
  )

  /** The word that stands in for the number, or else "". Zero always has one: "0 seconds ago" is never said. */
  function wordFor({ unit, count, isDayCount, rest }: Distance, usesDayWords: boolean): string {
    if (count === 0) return (unit === DAYS && dayWords(0)) || now
    return isDayCount && usesDayWords && !rest && count >= -2 && count <= 2 ? dayWords(count) : ''
  }

  const partsOf = (pattern: string, unit: Unit, count: number) =>
    fillParts(pattern, Math.abs(count), unit, numbers, literal)

  /** Each unit keeps the case that its own pattern gives it, and the frame around them is said once. */
  function listParts(terms: Term[]): Part[] {
    const frame = frames(Math.sign(terms[0].count)) as Frame
    const { prefix, suffix } = frame
    const items = terms.flatMap(({ unit, count }, index) => {
      const isLast = index === terms.length - 1
      const bare = withoutFrame(words.pattern(width, unit, count), frame)
      const separator = joiner.before(placeOf(index, isLast), bare)
      return partsOf(
        (index === 0 ? prefix : separator) + bare + (isLast ? joiner.suffix + suffix : ''),
        unit,
        count,
      )
    })
    return mergeLiterals(items)
  }

  function parts(distance: Distance, usesDayWords: boolean): Part[] {
    const { unit, count, rest } = distance
    const word = wordFor(distance, usesDayWords)
    if (word) return literal(word)
    return rest ? listParts([distance, ...rest]) : partsOf(words.pattern(width, unit, count), unit, count)
  }

  return {
    canList: ({ count }) => frames(Math.sign(count)) !== null,
    parts,
    text(distance, usesDayWords) {
      const { unit, count, rest } = distance
      if (rest) return joinParts(parts(distance, usesDayWords))
      return (
        wordFor(distance, usesDayWords) ||
        (count < 0 ? recall(past[unit], -count) : recall(future[unit], count))
      )
    },
  }
}
