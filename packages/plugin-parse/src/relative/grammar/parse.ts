import { TimewordsError } from '@timewords/core'
import { WEEKS } from '@timewords/time/units'
import { type Input, written } from '@timewords/words/reading/input'
import { attempt } from '../../attempt'
import { readDistance } from '../read-distance'
import type { Reader } from '../reader'
import { clocksAt, offsetsAt } from './clock'
import { datesAt } from './date'
import { combine, isComplete, type Parts, type Piece } from './parts'
import { createScanner, type Scanner, skipGap } from './scanner'

/** A text with more words that fill no part, such as "on" and "at", is not read. This bounds the search. */
const MAX_SMALL_WORDS = 6
/** A longer text is read with no distance among its pieces, for the same reason. */
const MAX_LENGTH_WITH_DISTANCE = 200

const isSmallWord = (parts: Parts) => Object.keys(parts).every((name) => name === 'hours')

/** In Filipino, Indonesian and Serbian one word is a week and Sunday. A missing capital rules Sunday out, if no time follows. */
function withoutUnlikelySunday({ input, grammar }: Scanner, meanings: Parts[], start: number, end: number) {
  const { sunday } = grammar
  const isWeek =
    meanings.some(({ period }) => period?.unit === WEEKS && period.count !== undefined) &&
    !/\d/.test(input.folded.text)
  const lacksCapital =
    isWeek && sunday !== sunday.toLowerCase() && !written(input, start, end).includes(sunday)
  return lacksCapital ? meanings.filter(({ weekday }) => !weekday) : meanings
}

/** Reads one text as a sequence of pieces. */
export interface Parser {
  /** Every way to read the text as a day and a time. */
  readDayAndTime(start?: number): Parts[]
  /** The same, with a distance as one of the pieces: "in 3 days at noon". */
  readWithDistance(): Parts[]
  /** How far the text was understood. */
  furthest(): number
}

/** What has been read so far. */
interface State {
  parts: Parts
  smallWords: number
  /** Whether a distance may still follow. */
  allowsDistance: boolean
  /** Where the complete readings are collected. */
  readings: Parts[]
}

export function createParser(reader: Reader, input: Input): Parser {
  const scanner = createScanner(reader, input)
  const { text } = scanner
  const clocksAndDates: Piece[][] = []
  let furthest = 0

  /** Continues after a piece, if it fits what was read before. */
  function follow({ parts: before, smallWords, allowsDistance, readings }: State, piece: Piece): void {
    const parts = combine(before, piece.parts)
    if (!before.distance && !piece.parts.distance) furthest = Math.max(furthest, skipGap(text, piece.end))
    if (isSmallWord(piece.parts)) smallWords++
    if (parts && smallWords <= MAX_SMALL_WORDS)
      readFrom(skipGap(text, piece.end), { parts, smallWords, allowsDistance, readings })
  }

  function followDistances(start: number, state: State): void {
    // After other words, a sign is more likely a dash: "today - 15h30".
    if (start > 0 && '+-'.includes(text[start])) return
    for (const end of scanner.boundaries.filter((position) => position > start)) {
      // The rest is cheaper to read than a duration, so it is tried first.
      const rests: Parts[] = []
      follow({ ...state, allowsDistance: false, readings: rests }, { parts: { distance: [] }, end })
      const found = rests.length > 0 && attempt(() => readDistance(reader, { input, start, end }, true))
      if (found && !(found instanceof TimewordsError))
        for (const parts of rests) state.readings.push({ ...parts, distance: found.delta })
    }
  }

  /**
   * Follows the longest word that leads to a reading: Spanish "de la mañana" is the morning, and not "of the" and
   * "tomorrow". If that word names a day, it returns where the word ends.
   */
  function followWord(position: number, state: State): number {
    const count = state.readings.length
    for (const { meanings, end } of scanner.lookUp(scanner.grammar.words, position)) {
      for (const parts of withoutUnlikelySunday(scanner, meanings, position, end))
        follow(state, { parts, end })
      if (state.readings.length > count) return meanings.some(({ period }) => period) ? end : 0
    }
    return 0
  }

  function readFrom(position: number, state: State): void {
    if (position >= text.length) {
      if (isComplete(state.parts)) state.readings.push(state.parts)
      return
    }
    const endOfDayWord = followWord(position, state)
    clocksAndDates[position] ??= [...clocksAt(scanner, position), ...datesAt(scanner, position)]
    // A word for a day is not taken apart: Vietnamese "ngày mốt" is the day after tomorrow, and not "day 1".
    for (const piece of clocksAndDates[position]) if (piece.end > endOfDayWord) follow(state, piece)
    if (state.parts.clock) for (const piece of offsetsAt(scanner, position)) follow(state, piece)
    if (state.allowsDistance) followDistances(position, state)
  }

  function read(start: number, allowsDistance: boolean): Parts[] {
    const readings: Parts[] = []
    readFrom(start, { parts: {}, smallWords: 0, allowsDistance, readings })
    return readings
  }

  return {
    readDayAndTime: (start = 0) => read(start, false),
    readWithDistance: () => (text.length > MAX_LENGTH_WITH_DISTANCE ? [] : read(0, true)),
    furthest: () => furthest,
  }
}
