import { TimewordsError } from '@timewords/core'
import { NAMES_A_YEAR } from '@timewords/locales/rules/years'
import { originOf } from '@timewords/words/reading/fold'
import { fail, type Input } from '@timewords/words/reading/input'
import { attempt, type Fault } from '../attempt'
import { ALL_HOURS } from './calendar-book'
import { elapsedIn, type Move, signOf, times } from './moves'
import { readDistance } from './read-distance'
import { scanTime, settleTime } from './read-time'
import type { Reader } from './reader'
import { isBoundary, squeeze, textIn } from './squeeze'

/** All that a text may mean. */
interface Reading {
  moves: Move[]
  timeOfDay?: number
}

/** Longer than any fixed phrase, and what keeps the search for one linear. */
const MAX_PHRASE_LENGTH = 60

/** Exactly what `relative` writes for one unit, which may be a letter that the duration parser finds ambiguous. */
function readLabel({ phrasebook }: Reader, { original, folded }: Input): Reading | undefined {
  const [, before, count, after] = /^(\D*)(\d{1,9})(\D*)$/.exec(folded.text.trim()) ?? []
  // Folding has lost the capital of "5M ago", which may be months.
  const moves = !/\d ?[MＭ]\b/.test(original) && phrasebook.labels.get(`${before}{0}${after}`)
  return moves ? { moves: moves.map((move) => times(move, +count)) } : undefined
}

/** Reads the text as a day and a time, on either side of `cut`. */
function readDayAndTime(reader: Reader, input: Input, cut: number, isDayFirst: boolean): Reading | undefined {
  if (!isBoundary(input, cut)) return undefined
  const before = { input, start: 0, end: cut }
  const after = { input, start: cut, end: input.folded.text.length }
  const [day, rest] = isDayFirst ? [before, after] : [after, before]
  const book = reader.calendarBook()
  const time = scanTime(book, rest)
  const distance = time && attempt(() => readDistance(reader, day))
  if (!time || !distance || distance instanceof TimewordsError || distance.isBare) return undefined
  if (distance.moves.some(elapsedIn))
    fail(input, 'syntax', rest.start, 'a time of day can only follow whole days')
  // "tonight" is a day, and says which hours too.
  time.hours &= book.beforeHour.get(textIn(day)) ?? ALL_HOURS
  return { moves: distance.withTime ?? distance.moves, timeOfDay: settleTime(book, input, time) }
}

/** Cuts the text in two at each place in turn, for a day with its time after or before it. The longest day wins. */
function readWithTime(reader: Reader, input: Input): Reading | undefined {
  const { length } = input.folded.text
  for (let size = length - 1; size > 0; size--) {
    const reading =
      readDayAndTime(reader, input, size, true) ?? readDayAndTime(reader, input, length - size, false)
    if (reading) return reading
  }
  return undefined
}

/** Where the longest of the phrases that a text starts with ends, or 0. */
function endOfPhrase(phrases: Map<string, unknown>, input: Input): number {
  const { text } = input.folded
  let end = Math.min(text.length, MAX_PHRASE_LENGTH)
  while (end > 0 && !(isBoundary(input, end) && phrases.has(text.slice(0, end)))) end--
  return end
}

/** A short cut for "tomorrow at 9:15", which would otherwise first fail as a duration. */
function readPhraseAndTime(reader: Reader, input: Input): Reading | undefined {
  const { text } = input.folded
  // Inside a tense the hours may be elapsed: Russian "через день 10 часов" is 34 hours from now.
  for (const { prefix, suffix } of reader.phrasebook.wrappers.values())
    if (text.startsWith(prefix) && text.endsWith(suffix)) return undefined
  const end =
    endOfPhrase(reader.phrasebook.phrases, input) ||
    (text.includes(':') && endOfPhrase(reader.calendarBook().weekdays, input))
  return end ? readDayAndTime(reader, input, end, true) : undefined
}

/** The duration parser's own words would mislead where the text never looked like a duration. */
function refuse({ phrasebook }: Reader, input: Input, fault: Fault): never {
  if (fault.code !== 'syntax' || fault.index > originOf(input.folded, 0)) throw fault
  return fail(
    input,
    'syntax',
    endOfPhrase(phrasebook.phrases, input),
    'write a moment such as "2 hours ago" or "tomorrow at 9:15", or set the locale and load its table',
  )
}

function readAll(reader: Reader, unsqueezed: Input, input: Input): Reading {
  const plain = readLabel(reader, unsqueezed) ?? readPhraseAndTime(reader, input)
  if (plain) return plain
  const { text } = input.folded
  const whole = attempt(() => readDistance(reader, { input, start: 0, end: text.length }))
  if (whole instanceof TimewordsError) {
    // The range "dans 5 à 10 heures" must not become ten o'clock in five years.
    const isUnitInDoubt = whole.code === 'ambiguous' && /\d\s?$/.test(input.original.slice(0, whole.index))
    if (isUnitInDoubt && !text.includes(':')) throw whole
    return readWithTime(reader, input) ?? refuse(reader, input, whole)
  }
  if (whole.needsTime) fail(input, 'ambiguous', 0, 'it lasts for hours; add the time of day')
  return (whole.isBare && readWithTime(reader, input)) || whole
}

const isSettled = (moves: Move[]) => new Set(moves.map(String)).size === 1

/** The one move that a text means, and the time of day if it gives one. */
export function readMoment(reader: Reader, unsqueezed: Input): { move: Move; timeOfDay: number | undefined } {
  if (NAMES_A_YEAR.test(unsqueezed.original))
    fail(unsqueezed, 'ambiguous', 0, 'it may be a date; group the digits for years')
  const input = { ...unsqueezed, folded: squeeze(unsqueezed.folded) }
  const { moves, timeOfDay } = readAll(reader, unsqueezed, input)
  const inTense = isSettled(moves) ? moves : moves.filter((move) => signOf(move) === reader.sign)
  if (isSettled(inTense)) return { move: inTense[0], timeOfDay }
  const hasBothTenses = moves.some((move) => signOf(move) !== signOf(moves[0]))
  return fail(
    input,
    'ambiguous',
    0,
    hasBothTenses && !reader.sign
      ? "it may be past or future; say which, or set tense to 'past' or 'future'"
      : 'it has several meanings; write it out',
  )
}
