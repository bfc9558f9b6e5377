import { TimewordsError } from '@timewords/core'
import { originOf } from '@timewords/words/reading/fold'
import { fail, written } from '@timewords/words/reading/input'
import { type Move, moveBy, signOf } from './moves'
import type { Wrapper } from './phrasebook'
import { readDay } from './read-day'
import { attempt, type Reader } from './reader'
import { isBoundary, type Span, textIn } from './squeeze'

/** What a text without a time of day may mean. */
export interface Distance {
  /** More than one if it is ambiguous. */
  moves: Move[]
  /** Whether it is a duration with no tense, which any other reading outranks. */
  isBare?: boolean
}

/** As in "in about 2 hours from now". */
const MAX_WRAPPERS = 3

export const times = (move: Move, factor: number): Move => move.map((count) => count * factor)

function durationIn(reader: Reader, { input, start, end }: Span): Move {
  return reader.duration(input.original, originOf(input.folded, start), originOf(input.folded, end))
}

/** "-30m", "now - 30m" or "now - 1d + 2h". */
function readSum(reader: Reader, span: Span): Move | undefined {
  const [base, ...terms] = textIn(span).split(/(?=[-+])/)
  const startsWithSign = /^[-+]/.test(base)
  const isNow = reader.phrasebook.phrases.get(base)?.some((move) => signOf(move) === 0)
  if (!startsWithSign && !(isNow && terms.length > 0)) return undefined
  let end = span.start + (startsWithSign ? 0 : base.length)
  return (startsWithSign ? [base, ...terms] : terms).reduce(
    (sum, term) => {
      end += term.length
      return durationIn(reader, { ...span, start: end - term.length, end }).map(
        (count, unit) => count + sum[unit],
      )
    },
    moveBy(0, 0),
  )
}

/** Gives a duration its tense, or both if it has none. */
function inTense(move: Move, sign: number, { input, start }: Span): Distance {
  if (move.some((count) => count < 0)) fail(input, 'syntax', start, 'give a sign or a tense, but not both')
  return { moves: sign ? [times(move, sign)] : [times(move, -1), move], isBare: !sign }
}

/** What is left once no more wrappers come off. */
function readInnermost(reader: Reader, span: Span, sign: number): Distance {
  if (sign) return inTense(durationIn(reader, span), sign, span)
  const sum = readSum(reader, span)
  const moves = sum ? [sum] : readDay(reader, textIn(span))
  return moves ? { moves } : inTense(durationIn(reader, span), 0, span)
}

/** The span inside a wrapper, if the wrapper is around it. */
function unwrap({ input, start, end }: Span, { prefix, suffix }: Wrapper): Span | undefined {
  const { text } = input.folded
  const inner = { input, start: start + prefix.length, end: end - suffix.length }
  const fits = inner.start < inner.end && text.startsWith(prefix, start) && text.endsWith(suffix, end)
  return fits && isBoundary(input, inner.start) && isBoundary(input, inner.end) ? inner : undefined
}

/** Reads "1 ժամ 30 րոպեից" as "1 ժամ 30 րոպե", where the tense cannot be taken off the last unit. */
function readWithPlainUnit(reader: Reader, inner: Span, unitPattern: string, sign: number): Distance {
  const plain = unitPattern.split('{0}').join(written(inner.input, inner.start, inner.end).trim())
  return inTense(reader.duration(plain, 0, plain.length), sign, inner)
}

/** Reads a phrase, a day, or a duration inside any wrappers that agree in tense. The first fault is the one thrown. */
export function readDistance(reader: Reader, span: Span, outer: Wrapper[] = []): Distance {
  const { phrases, wrappers } = reader.phrasebook
  const sign = outer.find((wrapper) => wrapper.sign)?.sign ?? 0
  const phrase = !sign && phrases.get(textIn(span))
  if (phrase) return { moves: phrase }

  let fault: TimewordsError | undefined
  for (const wrapper of outer.length < MAX_WRAPPERS ? wrappers : []) {
    const inner = wrapper.sign * sign >= 0 && !outer.includes(wrapper) && unwrap(span, wrapper)
    if (!inner) continue
    const { unitPattern } = wrapper
    const result = attempt(() =>
      unitPattern
        ? readWithPlainUnit(reader, inner, unitPattern, wrapper.sign || sign)
        : readDistance(reader, inner, [...outer, wrapper]),
    )
    if (!(result instanceof TimewordsError)) return result
    // A fault in a rewritten text has no position in this one.
    if (unitPattern) continue
    if (result.code === 'ambiguous') throw result
    fault ??= result
  }
  const result = attempt(() => readInnermost(reader, span, sign))
  if (result instanceof TimewordsError) throw fault ?? result
  return result
}
