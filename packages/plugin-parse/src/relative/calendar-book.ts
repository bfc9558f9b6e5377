import type { RelativeReadingTable } from '@timewords/core/sections/relative-reading'
import { HOUR_MS } from '@timewords/time/units'
import type { CalendarWords } from '@timewords/words/sources/calendar-words'
import { ENGLISH } from './english'
import { addMeaning, eachWord } from './meanings'
import type { Phrasebook } from './phrasebook'
import { keyOf } from './squeeze'

/** A set of the day's hours, with bit 0 for midnight. */
export type Hours = number

const hoursBetween = (first: number, last: number): Hours => 2 ** (last + 1) - 2 ** first

export const ALL_HOURS: Hours = /* @__PURE__ */ hoursBetween(0, 23)

const PERIODS = {
  morning: [1, 11],
  noon: [12, 12],
  afternoon: [12, 19],
  evening: [17, 23],
  night: [1, 5],
  at: [0, 23],
}

/** A weekday, and how many weeks after this one its week is. A weekday's name alone has no week. */
type WeekdayPhrase = [weekday: number, weeksAhead?: number]

/** What `parseRelative` knows of a locale's calendar phrases. All keys are squeezed. */
export interface CalendarBook {
  words: CalendarWords
  weekdays: Map<string, WeekdayPhrase[]>
  /** The words before an hour and those after it, with the hours that each allows. Welsh "am" is "at" only before. */
  beforeHour: Map<string, Hours>
  afterHour: Map<string, Hours>
  /** What may stand between an hour and its minutes. */
  hourMarks: string[]
  isTwelveHour: boolean
}

type Key = (words: string) => string

function learnWeekdays(words: CalendarWords, everyday: RelativeReadingTable, key: Key) {
  const weekdays = new Map<string, WeekdayPhrase[]>()
  // Elsewhere the English abbreviations would mislead: a Croatian "sat" is an hour.
  const sources = words.relative.language === 'en' ? [everyday, ENGLISH] : [everyday]
  for (let weekday = 0; weekday < 7; weekday++) {
    const learn = (phrase: string, ...week: [number?]) =>
      addMeaning(weekdays, key(phrase), [weekday, ...week])
    for (const weeksAhead of [-1, 0, 1]) learn(words.weekdayPhrase(weeksAhead, weekday) ?? '', weeksAhead)
    for (const { nearby, weeks, weekdays: names } of sources) {
      for (const name of [words.weekday(weekday), ...(names?.[weekday] ?? [])]) {
        learn(name)
        eachWord(nearby, (pattern, weeksAhead) => learn(pattern.replace('{0}', name), weeksAhead))
        eachWord(weeks, (week, weeksAhead) => {
          learn(`${week} ${name}`, weeksAhead)
          learn(`${name} ${week}`, weeksAhead)
        })
      }
    }
  }
  return weekdays
}

function learnTimes(words: CalendarWords, everyday: RelativeReadingTable, key: Key) {
  const beforeHour = new Map<string, Hours>()
  const afterHour = new Map<string, Hours>()
  const hourMarks = new Set<string>()
  const learn = (side: Map<string, Hours>, word: string, hours: Hours) =>
    word && side.set(word, (side.get(word) ?? 0) | hours)
  const learnEitherSide = (word: string, hours: Hours) => {
    learn(beforeHour, key(word), hours)
    learn(afterHour, key(word), hours)
  }

  for (let hour = 0; hour < 24; hour++) {
    const justThen = hoursBetween(hour, hour)
    learn(afterHour, hour < 12 ? 'am' : 'pm', justThen)
    learnEitherSide(words.dayPeriod(hour), justThen)
    for (const hourCycle of [undefined, 'h12', 'h23'] as const) {
      const time = words.time(hour * HOUR_MS, hourCycle)
      const [before, mark, after = ''] = key(time).split(/\d+/)
      learn(beforeHour, before, justThen)
      hourMarks.add(mark)
      learn(afterHour, after, justThen)
      const [jointBefore, jointAfter] = key(words.dayAtTime(time).replace('{1}', '')).split('{0}')
      learn(beforeHour, jointBefore, ALL_HOURS)
      learn(afterHour, jointAfter, ALL_HOURS)
    }
  }
  for (const source of [everyday, ENGLISH]) {
    for (const word of source.oclock ?? []) hourMarks.add(key(word))
    for (const [period, [first, last]] of Object.entries(PERIODS))
      for (const word of source[period as keyof typeof PERIODS] ?? [])
        learnEitherSide(word, hoursBetween(first, last))
  }
  for (const mark of hourMarks) if (!'.:'.includes(mark)) learn(afterHour, mark, ALL_HOURS)
  return {
    beforeHour,
    afterHour,
    hourMarks: [...hourMarks],
    isTwelveHour: !key(words.time(23 * HOUR_MS, undefined)).includes('23'),
  }
}

/** Learns by writing samples, so that whatever `calendar` writes is read. */
export function compileCalendarBook(words: CalendarWords, { digits, everyday }: Phrasebook): CalendarBook {
  const key: Key = (text) => keyOf(text, digits)
  return { words, weekdays: learnWeekdays(words, everyday, key), ...learnTimes(words, everyday, key) }
}
