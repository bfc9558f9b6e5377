import { timeOfDay } from '@timewords/time/calendar/gregorian'
import { fail, type Input, matchAt } from '@timewords/words/reading/input'
import { ALL_HOURS, type CalendarDictionary, type HourSet } from './dictionary/calendar'
import { isBoundary, type Span } from './separators'

/** A time of day as it was written. */
export interface WrittenTime {
  /** Where its hour is. */
  position: number
  /** The hour, and any minutes and seconds. */
  clock: string[]
  /** The hours that its words allow. */
  hours: HourSet
}

const CLOCK = /\d\d?(:\d\d?|\.\d\d){0,2}(?!\d)/y
const NOON: HourSet = 1 << 12
/** More than any language needs, and it keeps the search for a time linear. */
const MAX_TOKENS = 9

/** The "am" of French "à midi" ends inside a word, so it does not match. */
function longestWord(words: Map<string, HourSet>, input: Input, text: string, position: number): string {
  let longest = ''
  for (const word of words.keys())
    if (
      word.length > longest.length &&
      text.startsWith(word, position) &&
      isBoundary(input, position + word.length)
    )
      longest = word
  return longest
}

/** The time of day that fills a span, if one does: "at 3:32 PM", "um 9 Uhr 30", "at noon". */
export function scanTime(calendar: CalendarDictionary, { input, start, end }: Span): WrittenTime | undefined {
  const text = input.folded.text.slice(0, end)
  const time: WrittenTime = { position: start, clock: [], hours: ALL_HOURS }
  let position = start
  let word = ''
  let hasWords = false
  for (let tokens = 0; position < end && tokens < MAX_TOKENS; tokens++) {
    if (text[position] === ' ') position++
    const [digits] = matchAt(CLOCK, text, position) ?? []
    if (digits) {
      const isMinutes = time.clock.length === 1 && calendar.hourMarks.includes(word)
      if (time.clock.length === 0) time.position = position
      else if (!isMinutes) return undefined
      time.clock.push(...digits.split(/\D/))
    } else if (position < end) {
      const words = time.clock.length > 0 ? calendar.afterHour : calendar.beforeHour
      word = longestWord(words, input, text, position)
      if (!word) return undefined
      time.hours &= words.get(word) as HourSet
      hasWords = true
    }
    position += (digits ?? word).length
  }
  if (time.clock.length === 0 && time.hours === NOON) time.clock = ['12']
  return position >= end && time.clock.length > (hasWords ? 0 : 1) ? time : undefined
}

/** The milliseconds since midnight. */
export function resolveTime(
  calendar: CalendarDictionary,
  input: Input,
  { position, clock, hours }: WrittenTime,
): number {
  const [hour, minute = 0, second = 0] = clock.map(Number)
  if (hour > 23 || minute > 59 || second > 59)
    fail(input, 'out-of-range', position, 'a time of day runs from 0:00 to 23:59')
  // Where clocks count to 24, "at 9" is the morning, but "at 3" is still the afternoon to many.
  const isVague = clock.length === 1 && clock[0][0] !== '0' && hour <= (calendar.isTwelveHour ? 12 : 6)
  const isAsWritten = hour > 12 || (hours === ALL_HOURS && !isVague)
  const fitting = (isAsWritten ? [hour] : [hour % 12, (hour % 12) + 12]).filter((each) => hours & (1 << each))
  if (fitting.length !== 1)
    fail(input, fitting.length ? 'ambiguous' : 'syntax', position, 'write the time as 15:00 or 3 PM')
  return timeOfDay(fitting[0], minute, second)
}
