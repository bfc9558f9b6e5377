import { TimewordsError } from '@timewords/core'
import { DAYS } from '@timewords/time/units'
import { momentAt } from '@timewords/time/values'
import { fail, type Input } from '@timewords/words/reading/input'
import { attempt, type ParseError } from '../attempt'
import { applyDelta, elapsedMs, scaleDelta } from './delta'
import { explain } from './explain'
import { createParser, type Parser } from './grammar/parse'
import { ALL_HOURS, namesDay, type Parts } from './grammar/parts'
import { type Distance, readDistance } from './read-distance'
import { findShift } from './read-shift'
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

/** Whether a reading can be a duration too: "15 uur", or "27日" if `tense` would make it a distance. */
function mayBeDuration(parts: Parts, sign: number): boolean {
  const { date, clock } = parts
  if (clock) return clock.hours === ALL_HOURS && !namesDay(parts)
  return Object.keys(parts).join() === 'date' && Boolean(sign || !(date?.month && date.day))
}

/** For a text that is both a distance and a date or a time: whether it means the distance. It throws if either is likely. */
function meansDistance(input: Input, { delta, hasTense, lookalike }: Distance, readings: Parts[]): boolean {
  const isDate = readings.some(({ date }) => date)
  // "6月22日" is no number of months and days.
  if (
    isDate ? delta.filter(Boolean).length > 1 : lookalike === 'clock' || (lookalike === 'hour' && !hasTense)
  )
    return false
  if (isDate || lookalike)
    fail(input, 'ambiguous', 0, 'it can be a distance, a day or a time; add a word such as "in" or "at"')
  // Languages do not tell the time as English "15h30" or Turkish "2 saat". Spanish "medio día" is noon.
  return !readings.some(({ clock }) => clock?.form === 'exact' && clock.hour === 12)
}

/** A distance with a day or a time: "a week from tomorrow", or "in 3 days at noon". */
function readCombined(reader: Reader, input: Input, parser: Parser, mayShift: boolean): Result | undefined {
  const readings = parser.readWithDistance()
  const shift = mayShift && findShift(reader, input)
  const anchor = shift && attempt(() => readWords(reader, shift.anchor, false))
  if (anchor instanceof TimewordsError) {
    if (readings.length === 0 || anchor.code === 'ambiguous') throw anchor
  } else if (shift && anchor) {
    if (elapsedMs(shift.delta) && !anchor.hasTime)
      fail(input, 'ambiguous', 0, 'hours cannot be counted from a whole day; add its time of day')
    return { ...anchor, epochMs: applyDelta(momentAt(anchor.epochMs), shift.delta, reader.zone) }
  }
  return readings.length > 0 ? fromReadings(reader, input, readings) : undefined
}

/** Turkish "12h" can be weeks or hours, and the range "dans 5 à 10 heures" must not become ten o'clock in five years. */
const isAmbiguousUnit = ({ original }: Input, { code, index }: ParseError) =>
  code === 'ambiguous' && /\d\s?$/.test(original.slice(0, index)) && !original.includes(':')

/** Reads a text as a distance, as a day and a time, or as both together. Its separators must be stripped. */
export function readWords(reader: Reader, input: Input, mayShift = true): Result {
  const whole = { input, start: 0, end: input.folded.text.length }
  const tensed = attempt(() => readDistance(reader, whole, true))
  const isClear =
    tensed && !(tensed instanceof TimewordsError) && !/^(clock|hour)$/.test(tensed.lookalike ?? '')
  if (isClear) return fromDistance(reader, input, tensed)

  const parser = createParser(reader, input)
  const readings = parser.readDayAndTime()
  if (!readings.every((parts) => mayBeDuration(parts, reader.sign)))
    return fromReadings(reader, input, readings)

  const distance = tensed ?? attempt(() => readDistance(reader, whole, false) as Distance)
  const isError = distance instanceof TimewordsError
  if (isError && isAmbiguousUnit(input, distance)) throw distance
  if (readings.length > 0)
    return !isError && meansDistance(input, distance, readings)
      ? fromDistance(reader, input, distance)
      : fromReadings(reader, input, readings)

  const combined = (isError || !distance.hasTense) && readCombined(reader, input, parser, mayShift)
  if (combined) return combined
  if (!isError) return fromDistance(reader, input, distance)
  if (tensed && distance.code === 'ambiguous') throw distance
  return explain(reader, input, distance, parser)
}
