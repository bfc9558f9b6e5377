import { TimewordsError } from '@timewords/core'
import { DAYS, type Unit } from '@timewords/time/units'
import { originOf } from '@timewords/words/reading/fold'
import { fail, written } from '@timewords/words/reading/input'
import { attempt, type ParseError } from '../attempt'
import { addDeltas, type Delta, deltaOf, scaleDelta } from './delta'
import type { Wrapper } from './dictionary/relative'
import { readDate, readWeekday } from './read-day'
import type { Reader } from './reader'
import { isBoundary, type Span, textIn } from './separators'

/** What a text without a time of day may mean. */
export interface Distance {
  /** More than one if it is ambiguous. */
  deltas: Delta[]
  /** Set for a duration with no tense, which is used only if the text has no other meaning. */
  lacksTense?: boolean
  /** Set for "tonight" and its like. */
  needsTime?: boolean
  /** The deltas that are left if a time of day follows. */
  withTime?: Delta[]
}

/** As in "in about 2 hours from now". */
const MAX_WRAPPERS = 3

const ACCENTED = /[\u00c0-\u1eff]/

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

/** Gives a duration its tense, or both if it has none. */
function applyTense(delta: Delta, sign: number, { input, start }: Span): Distance {
  if (delta.some((count) => count < 0)) fail(input, 'syntax', start, 'give a sign or a tense, but not both')
  return { deltas: sign ? [scaleDelta(delta, sign)] : [scaleDelta(delta, -1), delta], lacksTense: !sign }
}

/** Reads the date or duration that is left when all wrappers are removed. */
function readInnermost(reader: Reader, span: Span, sign: number): Distance {
  const date = !sign && readDate(reader, textIn(span))
  return date ? { deltas: [date] } : applyTense(durationIn(reader, span), sign, span)
}

/** The span inside a wrapper, if the wrapper is around it. */
function unwrap({ input, start, end }: Span, { prefix, suffix, isUnaccented }: Wrapper): Span | undefined {
  const { text } = input.folded
  const inner = { input, start: start + prefix.length, end: end - suffix.length }
  const fits = inner.start < inner.end && text.startsWith(prefix, start) && text.endsWith(suffix, end)
  if (!fits || (isUnaccented && ACCENTED.test(written(input, start, inner.start)))) return undefined
  return isBoundary(input, inner.start) && isBoundary(input, inner.end) ? inner : undefined
}

/** Reads "1 ժամ 30 րոպեից" as "1 ժամ 30 րոպե", since its tense cannot be taken off the last unit. */
function readWithPlainUnit(reader: Reader, inner: Span, unit: Unit, sign: number): Distance {
  const count = written(inner.input, inner.start, inner.end).trim()
  const plain = reader.dictionary.plainPattern(unit, 5).split('{0}').join(count)
  return applyTense(reader.duration(plain, 0, plain.length), sign, inner)
}

/** In Filipino, Indonesian and Serbian one word is a week and Sunday. Only a capital that is missing rules Sunday out. */
function mayNameSunday(reader: Reader, { input, start, end }: Span): boolean {
  const sunday = reader.getCalendar().words.weekday(0)
  return sunday === sunday.toLowerCase() || written(input, start, end).includes(sunday)
}

/** Reads text that needs no wrapper: a fixed phrase, a weekday, or a sum from now. */
function readStandalone(reader: Reader, span: Span): Distance | undefined {
  const { phrases, partsOfDays } = reader.dictionary
  const text = textIn(span)
  const deltas = phrases.get(text)
  const weekdays = /\d/.test(text) ? [] : readWeekday(reader, text)
  if (weekdays.length > 0 && (!deltas || mayNameSunday(reader, span)))
    return { deltas: [...weekdays, ...(deltas ?? [])], withTime: weekdays }
  if (deltas) return { deltas, needsTime: partsOfDays.includes(text) }
  const sum = readSum(reader, span)
  return sum && { deltas: [sum] }
}

/** Reads a phrase, a day, or a duration, inside any wrappers that agree in tense. Of several errors, it throws the furthest. */
export function readDistance(reader: Reader, span: Span, outer: Wrapper[] = []): Distance {
  const sign = outer.find((wrapper) => wrapper.sign)?.sign ?? 0
  const whole = !sign && readStandalone(reader, span)
  if (whole) return whole

  let furthestError: ParseError | undefined
  for (const wrapper of outer.length < MAX_WRAPPERS ? reader.dictionary.wrappers.values() : []) {
    const { unit, isForDays } = wrapper
    const agrees = isForDays ? !sign : wrapper.sign * sign >= 0
    const inner = agrees && !outer.includes(wrapper) && unwrap(span, wrapper)
    if (!inner) continue
    const result = attempt(() =>
      unit === undefined
        ? readDistance(reader, inner, [...outer, wrapper])
        : readWithPlainUnit(reader, inner, unit, wrapper.sign || sign),
    )
    if (!(result instanceof TimewordsError)) {
      if (!(isForDays && result.lacksTense)) return result
    } else if (unit === undefined) {
      // Only in this case does the error's position refer to the original text.
      if (result.code === 'ambiguous') throw result
      if (!furthestError || result.index > furthestError.index) furthestError = result
    }
  }
  const result = attempt(() => readInnermost(reader, span, sign))
  if (result instanceof TimewordsError) throw furthestError ?? result
  return result
}
