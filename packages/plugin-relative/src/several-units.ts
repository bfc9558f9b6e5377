import { createCache } from '@timewords/cache'
import type { Part, Width } from '@timewords/core'
import { inflectsOnlyLast } from '@timewords/locales/rules/endings'
import { SECONDS } from '@timewords/time/units'
import type { RelativeWords } from '@timewords/words/sources/relative-words'
import { frameOf, hasWhole, withoutFrame } from '@timewords/words/text/frame'
import { type joinerOf, placeOf } from '@timewords/words/text/lists'
import { formatNumber } from '@timewords/words/text/numbers'
import { fillParts, literal } from '@timewords/words/text/phrases'
import type { Term } from './distance'

type Joiner = ReturnType<typeof joinerOf>
type Words = RelativeWords & { plain?: RelativeWords['pattern'] | undefined }

/** Writes two or more terms of one tense. The result is empty where one unit is all that the language can say. */
export interface SeveralUnits {
  text(terms: Term[]): string
  parts(terms: Term[]): Part[]
}

/** Units that share one ending are one phrase, with no conjunction inside it. */
const SPACES: Joiner = { before: (place) => (place ? ' ' : ''), suffix: '' }

/** One pattern from those of the terms, with "{1}" for the count of the second. */
const listOf = (items: string[], joiner: Joiner): string =>
  items
    .map(
      (item, index) =>
        joiner.before(placeOf(index, index === items.length - 1), item) +
        item.split('{0}').join(`{${index}}`),
    )
    .join('') + joiner.suffix

export function compileSeveralUnits(words: Words, width: Width, joiner: Joiner): SeveralUnits {
  const phraseOf = ({ unit, count }: Term, at = width) => words.pattern(at, unit, count)

  function plainOf({ unit, count }: Term, at: Width = 'long'): string {
    try {
      return words.plain?.(at, unit, Math.abs(count)) ?? ''
    } catch {
      // An engine can have the phrases and no names for units.
      return ''
    }
  }

  /** Each unit keeps the case that its own phrase gives it, and the frame around them is said once. */
  function inFrame(terms: Term[]): string {
    // One odd unit has no say in the frame of the others.
    for (let odd = -1; odd <= SECONDS; odd++) {
      const frame =
        terms.every(({ unit }) => unit !== odd) && frameOf(words, width, Math.sign(terms[0].count), odd)
      if (frame) {
        const items = terms.map((term) => withoutFrame(phraseOf(term), frame))
        return frame.prefix + listOf(items, joiner) + frame.suffix
      }
    }
    return ''
  }

  /** The last unit's own phrase, with the others put in before it in their plain form. */
  function inLastPhrase(terms: Term[], between: Joiner): string {
    const last = terms[terms.length - 1]
    const phrase = phraseOf(last)
    // A unit starts at its count, or at its name where that comes first.
    const start = phrase.indexOf(plainOf(last).split('}')[0])
    if (start < 0 || !terms.every((term) => plainOf(term))) return ''
    const plainly = (term: Term) =>
      plainOf(term, phraseOf(term) === phraseOf(term, 'long') ? 'long' : 'short')
    const items = terms.map((term) => (term === last ? phrase.slice(start) : plainly(term)))
    return phrase.slice(0, start) + listOf(items, between)
  }

  function patternOf(terms: Term[]): string {
    if (inflectsOnlyLast(words.language, terms[0].count > 0)) return inLastPhrase(terms, SPACES)
    const isUninflected = (term: Term) => hasWhole(phraseOf(term, 'long'), plainOf(term))
    return inFrame(terms) || (terms.every(isUninflected) ? inLastPhrase(terms, joiner) : '')
  }

  const known = createCache<string[]>()

  /** The text around the counts, with the index of a term between each two pieces of it. */
  function piecesOf(terms: Term[]): string[] {
    const key = terms
      .map(({ unit, count }) => unit + words.plural(Math.abs(count)) + Math.sign(count))
      .join('')
    return known.get(key, () => patternOf(terms).split(/\{(\d)\}/))
  }

  const countText = ({ count }: Term) => formatNumber(Math.abs(count), words.numbers)
  const countParts = ({ unit, count }: Term) =>
    fillParts('{0}', Math.abs(count), unit, words.numbers, literal)

  return {
    text: (terms) =>
      piecesOf(terms)
        .map((piece, index) => (index % 2 ? countText(terms[+piece]) : piece))
        .join(''),
    parts: (terms) =>
      piecesOf(terms).flatMap((piece, index) => (index % 2 ? countParts(terms[+piece]) : literal(piece))),
  }
}
