import { createCache, memoize } from '@timewords/cache'
import type { Part, Width } from '@timewords/core'
import { inflectsOnlyLast } from '@timewords/locales/rules/endings'
import { SECONDS } from '@timewords/time/units'
import type { RelativeWords } from '@timewords/words/sources/relative-words'
import { frameOf, hasWhole, withoutFrame } from '@timewords/words/text/frame'
import { type Joiner, placeOf } from '@timewords/words/text/lists'
import { formatNumber } from '@timewords/words/text/numbers'
import { fillParts, literal } from '@timewords/words/text/phrases'
import type { Term } from './distance'

/** Writes two or more terms of one tense. The result is empty where one unit is all that the language can say. */
export interface SeveralUnits {
  text(terms: Term[]): string
  parts(terms: Term[]): Part[]
}

export function compileSeveralUnits(words: RelativeWords, ownWidth: Width, joiner: Joiner): SeveralUnits {
  const frames = memoize((width: Width) =>
    memoize((sign: number) => memoize((odd: number) => frameOf(words, width, sign, odd) ?? null)),
  )

  function plainOf({ unit, count }: Term, at: Width = 'long'): string {
    try {
      return words.plain?.(at, unit, Math.abs(count)) ?? ''
    } catch {
      // An engine can have the phrases and no names for units.
      return ''
    }
  }

  /** The whole phrase, with "{1}" for the count of the second term. */
  function patternOf(terms: Term[], sign: number, width: Width): string {
    const phraseOf = ({ unit, count }: Term, at = width) => words.pattern(at, unit, count)
    const last = terms[terms.length - 1]
    const sharesEnding = inflectsOnlyLast(words.language, sign > 0)
    // Units that share one ending are one phrase, with no conjunction inside it.
    const list = (itemOf: (term: Term) => string) =>
      terms
        .map((term, index) => {
          const text = itemOf(term).split('{0}').join(`{${index}}`)
          // A space after an abbreviation is for the tense that follows it. A separator brings its own.
          const item = term === last ? text : text.trimEnd()
          return (sharesEnding && index ? ' ' : joiner.before(placeOf(index, term === last), item)) + item
        })
        .join('') + joiner.suffix

    // Each unit keeps the case of its own phrase, inside the frame that they share. One odd unit has no say in that.
    for (let odd = -1; !sharesEnding && odd <= SECONDS; odd++) {
      const frame = terms.every(({ unit }) => unit !== odd) && frames(width)(sign)(odd)
      if (frame) return frame.prefix + list((term) => withoutFrame(phraseOf(term), frame)) + frame.suffix
    }

    // Else the others stand plain in the last unit's phrase, before its count, or its name where that comes first.
    const phrase = phraseOf(last)
    const start = phrase.indexOf(plainOf(last).split('}')[0])
    const canStandPlain = (term: Term) =>
      plainOf(term) && (sharesEnding || hasWhole(phraseOf(term, 'long'), plainOf(term)))
    const plainly = (term: Term) =>
      plainOf(term, phraseOf(term) === phraseOf(term, 'long') ? 'long' : 'short')
    return start >= 0 && terms.every(canStandPlain)
      ? phrase.slice(0, start) + list((term) => (term === last ? phrase.slice(start) : plainly(term)))
      : ''
  }

  const known = createCache<string[]>()

  /** The text around the counts, with the index of a term between each two pieces of it. */
  function piecesOf(terms: Term[]): string[] {
    const sign = Math.sign(terms[0].count)
    const key = terms.map(({ unit, count }) => unit + words.plural(Math.abs(count))).join('')
    // Long words are better than a lost unit: Hungarian "2 órája" has no place for a second one.
    return known.get(sign + key, () =>
      (patternOf(terms, sign, ownWidth) || patternOf(terms, sign, 'long')).split(/\{(\d)\}/),
    )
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
