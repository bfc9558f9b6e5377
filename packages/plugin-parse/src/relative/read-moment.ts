import { TimewordsError } from '@timewords/core'
import { NAMES_A_YEAR } from '@timewords/locales/rules/years'
import { originOf } from '@timewords/words/reading/fold'
import { fail, type Input } from '@timewords/words/reading/input'
import { attempt, type ParseError } from '../attempt'
import { type Delta, elapsedMs, scaleDelta, signOf } from './delta'
import { ALL_HOURS } from './dictionary/calendar'
import { readDistance } from './read-distance'
import { resolveTime, scanTime } from './read-time'
import type { Reader } from './reader'
import { isBoundary, stripSeparators, textIn } from './separators'

/** The possible meanings of a text. */
interface Candidates {
  deltas: Delta[]
  timeOfDay?: number
}

/** Longer than any fixed phrase, and it keeps the search for one linear. */
const MAX_PHRASE_LENGTH = 60

/** Exactly what `relative` writes for one unit, which may be a letter that the duration parser finds ambiguous. */
function readLabel({ dictionary }: Reader, { original, folded }: Input): Candidates | undefined {
  const [, before, count, after] = /^(\D*)(\d{1,9})(\D*)$/.exec(folded.text.trim()) ?? []
  // Folding has lost the capital of "5M ago", which may be months.
  const deltas = !/\d ?[MＭ]\b/.test(original) && dictionary.labels.get(`${before}{0}${after}`)
  return deltas ? { deltas: deltas.map((delta) => scaleDelta(delta, +count)) } : undefined
}

/** Reads the text as a day and a time, on either side of `cut`. */
function readDayAndTime(
  reader: Reader,
  input: Input,
  cut: number,
  isDayFirst: boolean,
): Candidates | undefined {
  if (!isBoundary(input, cut)) return undefined
  const before = { input, start: 0, end: cut }
  const after = { input, start: cut, end: input.folded.text.length }
  const [day, rest] = isDayFirst ? [before, after] : [after, before]
  const calendar = reader.getCalendar()
  const time = scanTime(calendar, rest)
  const distance = time && attempt(() => readDistance(reader, day))
  if (!time || !distance || distance instanceof TimewordsError || distance.lacksTense) return undefined
  if (distance.deltas.some(elapsedMs))
    fail(input, 'syntax', rest.start, 'a time of day can only follow whole days')
  // "tonight" is a day, and also limits the hours.
  time.hours &= calendar.beforeHour.get(textIn(day)) ?? ALL_HOURS
  return { deltas: distance.withTime ?? distance.deltas, timeOfDay: resolveTime(calendar, input, time) }
}

/** Cuts the text in two at each place in turn, for a day with its time after or before it. The longest day wins. */
function readWithTime(reader: Reader, input: Input): Candidates | undefined {
  const { length } = input.folded.text
  for (let size = length - 1; size > 0; size--) {
    const candidates =
      readDayAndTime(reader, input, size, true) ?? readDayAndTime(reader, input, length - size, false)
    if (candidates) return candidates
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

/** A fast path for "tomorrow at 9:15", which would otherwise first fail as a duration. */
function readPhraseAndTime(reader: Reader, input: Input): Candidates | undefined {
  const { text } = input.folded
  // Inside a tense the hours may be elapsed: Russian "через день 10 часов" is 34 hours from now.
  for (const { prefix, suffix } of reader.dictionary.wrappers.values())
    if (text.startsWith(prefix) && text.endsWith(suffix)) return undefined
  const end =
    endOfPhrase(reader.dictionary.phrases, input) ||
    (text.includes(':') && endOfPhrase(reader.getCalendar().weekdays, input))
  return end ? readDayAndTime(reader, input, end, true) : undefined
}

/** The duration parser's message would mislead where the text never looked like a duration. */
function failWithHint({ dictionary }: Reader, input: Input, error: ParseError): never {
  if (error.code !== 'syntax' || error.index > originOf(input.folded, 0)) throw error
  const hint =
    'write a moment such as "2 hours ago" or "tomorrow at 9:15", or set the locale and load its table'
  return fail(input, 'syntax', endOfPhrase(dictionary.phrases, input), hint)
}

function readCandidates(reader: Reader, unstripped: Input, input: Input): Candidates {
  const plain = readLabel(reader, unstripped) ?? readPhraseAndTime(reader, input)
  if (plain) return plain
  const { text } = input.folded
  const whole = attempt(() => readDistance(reader, { input, start: 0, end: text.length }))
  if (whole instanceof TimewordsError) {
    // The range "dans 5 à 10 heures" must not become ten o'clock in five years.
    const isUnitAmbiguous = whole.code === 'ambiguous' && /\d\s?$/.test(input.original.slice(0, whole.index))
    if (isUnitAmbiguous && !text.includes(':')) throw whole
    return readWithTime(reader, input) ?? failWithHint(reader, input, whole)
  }
  if (whole.needsTime) fail(input, 'ambiguous', 0, 'it lasts for hours; add the time of day')
  return (whole.lacksTense && readWithTime(reader, input)) || whole
}

const isUnambiguous = (deltas: Delta[]) => new Set(deltas.map(String)).size === 1

/** The one delta that a text means, and the time of day if it gives one. */
export function readMoment(reader: Reader, unstripped: Input) {
  if (NAMES_A_YEAR.test(unstripped.original))
    fail(unstripped, 'ambiguous', 0, 'it may be a date; group the digits for years')
  const input = { ...unstripped, folded: stripSeparators(unstripped.folded) }
  const { deltas, timeOfDay } = readCandidates(reader, unstripped, input)
  const inTense = isUnambiguous(deltas) ? deltas : deltas.filter((delta) => signOf(delta) === reader.sign)
  if (isUnambiguous(inTense)) return { delta: inTense[0], timeOfDay }
  const hasBothTenses = deltas.some((delta) => signOf(delta) !== signOf(deltas[0]))
  if (hasBothTenses && !reader.sign)
    fail(input, 'ambiguous', 0, "it may be past or future; say which, or set tense to 'past' or 'future'")
  return fail(input, 'ambiguous', 0, 'it has several meanings; write it out')
}
