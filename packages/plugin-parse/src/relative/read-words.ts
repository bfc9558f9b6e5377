import { TimewordsError } from '@timewords/core'
import { DAYS } from '@timewords/time/units'
import { momentAt } from '@timewords/time/values'
import { fail, type Input } from '@timewords/words/reading/input'
import { attempt } from '../attempt'
import { applyDelta, elapsedMs, scaleDelta } from './delta'
import { isAmbiguousUnit, mayBeDuration, meansDistance } from './distance-or-time'
import { explain } from './explain'
import { createParser, type Parser } from './grammar/parse'
import type { Parts } from './grammar/parts'
import { looksLikeTime } from './lookalikes'
import { type Distance, readDistance } from './read-distance'
import { findShift, type Shift } from './read-shift'
import type { Reader } from './reader'
import { SET_TENSE } from './resolve/instant'
import { resolveReadings } from './resolve/readings'

interface Result {
  epochMs: number
  /** Whether the text gives its time of day, so that hours can be counted from it. */
  hasTime: boolean
}

function fromDistance({ now, zone, sign }: Reader, input: Input, { delta, hasTense }: Distance): Result {
  if (!hasTense && !sign) fail(input, 'ambiguous', 0, SET_TENSE)
  const epochMs = applyDelta(now, hasTense ? delta : scaleDelta(delta, sign), zone)
  return { epochMs, hasTime: elapsedMs(delta) !== 0 }
}

const fromReadings = (reader: Reader, input: Input, readings: Parts[]): Result => ({
  epochMs: resolveReadings(reader, input, readings),
  hasTime: readings.some(({ clock, edge, period }) => clock || edge || (period && period.unit > DAYS)),
})

/** "a week from tomorrow". `tense` chooses the day that the distance counts from. */
function fromShift(reader: Reader, input: Input, { delta, anchor }: Shift): Result {
  const { now, zone, sign } = reader
  const start = readWords(reader, anchor, false)
  if (elapsedMs(delta) && !start.hasTime)
    fail(input, 'ambiguous', 0, 'hours cannot be counted from a whole day; add its time of day')
  const epochMs = applyDelta(momentAt(start.epochMs), delta, zone)
  // On a Thursday, "2 days before Friday" is either in the past or counts from a later Friday.
  const followsTense = () => readWords({ ...reader, sign: -sign }, anchor, false).epochMs !== start.epochMs
  if ((epochMs - now.epochMs) * sign < 0 && followsTense())
    fail(
      input,
      'ambiguous',
      0,
      `it is not in the ${sign > 0 ? 'future' : 'past'}; give the full date to count from`,
    )
  return { ...start, epochMs }
}

/** A distance with a day or a time: "a week from tomorrow", or "in 3 days at noon". */
function readCombined(reader: Reader, input: Input, parser: Parser, mayShift: boolean): Result | undefined {
  const readings = parser.readWithDistance()
  const shift = mayShift ? findShift(reader, input) : undefined
  const shifted = shift && attempt(() => fromShift(reader, input, shift))
  if (!(shifted instanceof TimewordsError))
    return shifted ?? (readings.length > 0 ? fromReadings(reader, input, readings) : undefined)
  if (readings.length === 0 || shifted.code === 'ambiguous') throw shifted
  return fromReadings(reader, input, readings)
}

/** Reads a text as a distance, as a day and a time, or as both together. Its separators must be stripped. */
export function readWords(reader: Reader, input: Input, mayShift = true): Result {
  const whole = { input, start: 0, end: input.folded.text.length }
  // Most distances, such as "in 1h30", can be nothing else. They need no grammar.
  const tensed = attempt(() => readDistance(reader, whole, true))
  if (tensed && !(tensed instanceof TimewordsError) && !looksLikeTime(tensed.lookalike))
    return fromDistance(reader, input, tensed)

  // Most days and times, such as "tomorrow at 3pm", can be nothing else either.
  const parser = createParser(reader, input)
  const readings = parser.readDayAndTime()
  if (!readings.every((parts) => mayBeDuration(parts, reader.sign)))
    return fromReadings(reader, input, readings)

  const distance = tensed ?? attempt(() => readDistance(reader, whole, false) as Distance)
  if (!(distance instanceof TimewordsError)) {
    if (!meansDistance(input, distance, readings)) return fromReadings(reader, input, readings)
    const mayHaveParts = readings.length === 0 && !distance.hasTense
    return (
      (mayHaveParts && readCombined(reader, input, parser, mayShift)) || fromDistance(reader, input, distance)
    )
  }

  // French "d'ici 15h" has a reading as a time, and is still ambiguous. Slovak "o 17:00" is not.
  const isAmbiguousDistance = tensed && distance.code === 'ambiguous'
  if (isAmbiguousUnit(input, distance)) throw distance
  if (readings.length > 0 && (!isAmbiguousDistance || /\d[:.]\d/.test(input.original)))
    return fromReadings(reader, input, readings)
  const combined = readings.length === 0 && readCombined(reader, input, parser, mayShift)
  if (combined) return combined
  if (isAmbiguousDistance) throw distance
  return explain(reader, input, distance, parser)
}
