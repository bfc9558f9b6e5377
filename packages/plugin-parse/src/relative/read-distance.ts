import { TimewordsError } from '@timewords/core'
import { NAMES_A_YEAR } from '@timewords/locales/rules/moments'
import { DAYS, type Unit, YEARS } from '@timewords/time/units'
import { originOf } from '@timewords/words/reading/fold'
import { fail, type Input, written } from '@timewords/words/reading/input'
import { attempt, type ParseError } from '../attempt'
import { addDeltas, type Delta, deltaOf, scaleDelta } from './delta'
import type { Wrapper } from './dictionary/relative'
import { type Lookalike, lookalikeOf, looksLikeTime } from './lookalikes'
import type { Reader } from './reader'
import { accentsIn, isBoundary, type Span, textIn } from './separators'

/** A duration, and its direction from now. */
export interface Distance {
  /** It is positive if the text has no tense. */
  delta: Delta
  hasTense: boolean
  lookalike?: Lookalike | undefined
}

/** Exactly what `relative` writes for one unit, which may be a letter that the duration parser finds ambiguous. */
export function readLabel({ dictionary }: Reader, { original, folded }: Input): Delta[] | undefined {
  const [, before, count, after] = /^(\D*)(0|[1-9]\d{0,8})(\D*)$/.exec(folded.text.trim()) ?? []
  // Bulgarian "преди 2020 година" is "before 2020", and `relative` writes the distance in another form.
  const mayBeYear = count?.length === 4 && !dictionary.writeYears(+count).includes(folded.text.trim())
  // Folding has lost the capital of "5M ago", which may be months.
  if (mayBeYear || /\d ?[MＭ]\b/.test(original)) return undefined
  return dictionary.labels.get(`${before}{0}${after}`)?.map((delta) => scaleDelta(delta, +count))
}

/** As in "in about 2 hours from now". */
const MAX_WRAPPERS = 3

const VIETNAMESE = /[\u1ea0-\u1ef9]/

function durationIn(reader: Reader, { input, start, end }: Span): Delta {
  const from = originOf(input.folded, start)
  // The ending of "in a week's time" is no part of the duration.
  const { length } = written(input, start, end).replace(/([a-z])['’]s? ?$/i, '$1')
  return reader.duration(input.original, from, from + length)
}

/** "-30m", "now - 30m" or "now - 1d + 2h". */
function readSum(reader: Reader, span: Span): Delta | undefined {
  const text = textIn(span)
  const firstSign = text.search(/[-+]/)
  const countsFromNow =
    firstSign === 0 || (firstSign > 0 && reader.dictionary.nowWords.includes(text.slice(0, firstSign)))
  if (!countsFromNow) return undefined
  let sum = deltaOf(DAYS, 0)
  let start = span.start + firstSign
  for (const term of text.slice(firstSign).split(/(?=[-+])/)) {
    sum = addDeltas(sum, durationIn(reader, { ...span, start, end: start + term.length }))
    start += term.length
  }
  return sum
}

function withSign(delta: Delta, sign: number, { input, start }: Span): Distance {
  if (delta.some((count) => count < 0)) fail(input, 'syntax', start, 'give a sign or a tense, but not both')
  return { delta: scaleDelta(delta, sign || 1), hasTense: sign !== 0 }
}

/** Reads the duration that is left when all wrappers are removed. */
function readInnermost(reader: Reader, span: Span, sign: number, outer: Wrapper[]): Distance {
  const { input, start, end } = span
  const lookalike = lookalikeOf(reader, span)
  // With no tense, or after a word such as French "après", the number can name a year or an hour.
  const mayBePoint = outer.every(
    ({ sign, prefix, suffix }) => !sign || (!suffix && reader.dictionary.beforeOrAfter.includes(prefix)),
  )
  if (sign && mayBePoint && looksLikeTime(lookalike))
    fail(
      input,
      'ambiguous',
      start,
      'it can mean before or after a time of day; give the time alone, or a clear distance',
    )
  const delta = durationIn(reader, span)
  if ((mayBePoint && lookalike === 'year' && delta[YEARS]) || NAMES_A_YEAR.test(written(input, start, end)))
    fail(input, 'ambiguous', start, 'it can be a year or a number of years; give a date, or group the digits')
  return { ...withSign(delta, sign, span), lookalike }
}

/** The span inside a wrapper, if the wrapper is around it. */
function unwrap({ input, start, end }: Span, { prefix, suffix, accents }: Wrapper): Span | undefined {
  const { text } = input.folded
  // One letter rules out most wrappers, and is cheaper to compare than a word.
  if (prefix ? text[start] !== prefix[0] : suffix && text[end - 1] !== suffix[suffix.length - 1])
    return undefined
  if (!text.startsWith(prefix, start) || !text.endsWith(suffix, end)) return undefined
  const inner = { input, start: start + prefix.length, end: end - suffix.length }
  if (inner.start >= inner.end || !isBoundary(input, inner.start) || !isBoundary(input, inner.end))
    return undefined
  // Accents can be left out, but others can make another word: Vietnamese "sau" is "after" and "sáu" is six.
  const typed = accentsIn(written(input, start, inner.start) + written(input, inner.end, end))
  const isStrict = !accents || VIETNAMESE.test(accents)
  return isStrict && typed.some((letter) => !accents.includes(letter)) ? undefined : inner
}

/** Reads "1 ժամ 30 րոպեից" as "1 ժամ 30 րոպե", since its tense cannot be taken off the last unit. */
function readWithPlainUnit(reader: Reader, inner: Span, unit: Unit, sign: number): Distance {
  const count = written(inner.input, inner.start, inner.end).trim()
  const plain = reader.dictionary.plainPattern(unit, 5).split('{0}').join(count)
  return withSign(reader.duration(plain, 0, plain.length), sign, inner)
}

/**
 * Reads a duration inside any wrappers that agree in tense. Of several errors, it throws the furthest.
 * With `needsTense`, it gives nothing for a duration that has no tense.
 */
export function readDistance(
  reader: Reader,
  span: Span,
  needsTense: boolean,
  outer: Wrapper[] = [],
): Distance | undefined {
  const sign = outer.find((wrapper) => wrapper.sign)?.sign ?? 0
  const sum = !sign && readSum(reader, span)
  if (sum) return { delta: sum, hasTense: true }

  let furthestError: ParseError | undefined
  for (const wrapper of outer.length < MAX_WRAPPERS ? reader.dictionary.wrappers.values() : []) {
    const { unit } = wrapper
    const inner = wrapper.sign * sign >= 0 && unwrap(span, wrapper)
    if (!inner || outer.includes(wrapper) || (unit !== undefined && needsTense && !(wrapper.sign || sign)))
      continue
    const result = attempt(() =>
      unit === undefined
        ? readDistance(reader, inner, needsTense, [...outer, wrapper])
        : readWithPlainUnit(reader, inner, unit, wrapper.sign || sign),
    )
    if (!(result instanceof TimewordsError)) {
      if (result) return result
    } else if (unit === undefined) {
      // Only in this case does the error's position refer to the original text.
      if (result.code === 'ambiguous') throw result
      if (!furthestError || result.index > furthestError.index) furthestError = result
    }
  }
  const result = sign || !needsTense ? attempt(() => readInnermost(reader, span, sign, outer)) : furthestError
  if (result instanceof TimewordsError) throw furthestError ?? result
  return result
}
