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

/** In Filipino, Indonesian and Serbian one word is a week and Sunday. Only a capital that is missing rules Sunday out. */
function withoutUnlikelySunday({ input, grammar }: Scanner, meanings: Parts[], start: number, end: number) {
  const { sunday } = grammar
  const isWeek = meanings.some(({ period }) => period?.unit === WEEKS)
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
}

export function createParser(reader: Reader, input: Input): Parser {
  const scanner = createScanner(reader, input)
  const { text } = input.folded
  const groups: Piece[][] = []
  let furthest = 0

  /** Continues after a piece, if it fits what was read before. */
  function follow(state: State, { parts, end }: Piece): Parts[] {
    if (!state.parts.distance && !parts.distance) furthest = Math.max(furthest, end)
    const both = combine(state.parts, parts)
    const smallWords = state.smallWords + Number(isSmallWord(parts))
    return both && smallWords <= MAX_SMALL_WORDS
      ? readFrom(skipGap(text, end), { ...state, parts: both, smallWords })
      : []
  }

  function followDistances(start: number, state: State): Parts[] {
    // After other words, a sign is more likely a dash: "today - 15h30".
    if (start > 0 && '+-'.includes(text[start])) return []
    return scanner.boundaries.flatMap((end) => {
      // The rest is cheaper to read than a duration, so it is tried first.
      const rests =
        end > start ? follow({ ...state, allowsDistance: false }, { parts: { distance: [] }, end }) : []
      const found = rests.length > 0 && attempt(() => readDistance(reader, { input, start, end }, true))
      return found && !(found instanceof TimewordsError)
        ? rests.map((parts) => ({ ...parts, distance: found.delta }))
        : []
    })
  }

  /** The longest word wins: Spanish "de la mañana" is the morning, and not "of the" and "tomorrow". */
  function followWord(position: number, state: State): { readings: Parts[]; endOfDay: number } {
    for (const { meanings, end } of scanner.lookUp(scanner.grammar.words, position)) {
      const likely = withoutUnlikelySunday(scanner, meanings, position, end)
      const readings = likely.flatMap((parts) => follow(state, { parts, end }))
      if (readings.length > 0) return { readings, endOfDay: likely.some(({ period }) => period) ? end : 0 }
    }
    return { readings: [], endOfDay: 0 }
  }

  function readFrom(position: number, state: State): Parts[] {
    if (position >= text.length) return isComplete(state.parts) ? [state.parts] : []
    const { readings, endOfDay } = followWord(position, state)
    groups[position] ??= [...clocksAt(scanner, position), ...datesAt(scanner, position)]
    // A word for a day is not taken apart: Vietnamese "ngày mốt" is the day after tomorrow, and not "day 1".
    const pieces = groups[position].filter(({ end }) => end > endOfDay)
    if (state.parts.clock) pieces.push(...offsetsAt(scanner, position))
    const withDistance = state.allowsDistance ? followDistances(position, state) : []
    return [...readings, ...pieces.flatMap((piece) => follow(state, piece)), ...withDistance]
  }

  const read = (start: number, allowsDistance: boolean) =>
    readFrom(start, { parts: {}, smallWords: 0, allowsDistance })
  return {
    readDayAndTime: (start = 0) => read(start, false),
    readWithDistance: () => (text.length > MAX_LENGTH_WITH_DISTANCE ? [] : read(0, true)),
    furthest: () => furthest,
  }
}
