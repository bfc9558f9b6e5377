import type { RelativeReadingTable } from '@timewords/core/sections/relative-reading'
import { HOUR_MS } from '@timewords/time/units'
import type { CalendarWords } from '@timewords/words/sources/dates/calendar-words'
import { lookupKey } from '../separators'
import { ENGLISH } from './english'
import { addMeaning, eachWord } from './meanings'
import type { Dictionary } from './relative'

/** A bit set of the day's hours, with bit 0 for midnight. */
export type HourSet = number

const hoursBetween = (first: number, last: number): HourSet => 2 ** (last + 1) - 2 ** first

export const ALL_HOURS: HourSet = /* @__PURE__ */ hoursBetween(0, 23)

const PERIODS = {
  morning: { first: 1, last: 11 },
  noon: { first: 12, last: 12 },
  afternoon: { first: 12, last: 19 },
  evening: { first: 17, last: 23 },
  night: { first: 1, last: 5 },
  at: { first: 0, last: 23 },
}

/** A weekday, and how many weeks after this one its week is. A name alone has no week, and Danish "på mandag" is the coming one. */
type WeekdayPhrase = { weekday: number; weeksAhead: number | 'coming' | undefined }

/** A locale's words for weekdays and times of day. All keys come from `lookupKey`. */
export interface CalendarDictionary {
  words: CalendarWords
  weekdays: Map<string, WeekdayPhrase[]>
  /** The words before an hour and those after it, with the hours that each allows. Welsh "am" is "at" only before. */
  beforeHour: Map<string, HourSet>
  afterHour: Map<string, HourSet>
  /** What may stand between an hour and its minutes. */
  hourMarks: string[]
  isTwelveHour: boolean
}

type ToKey = (words: string) => string

function collectWeekdays(words: CalendarWords, everyday: RelativeReadingTable, key: ToKey) {
  const weekdays = new Map<string, WeekdayPhrase[]>()
  // Elsewhere the English abbreviations would mislead: a Croatian "sat" is an hour.
  const sources = words.relative.language === 'en' ? [everyday, ENGLISH] : [everyday]
  for (let weekday = 0; weekday < 7; weekday++) {
    const add = (phrase: string, weeksAhead?: WeekdayPhrase['weeksAhead']) =>
      addMeaning(weekdays, key(phrase), { weekday, weeksAhead })
    for (const weeksAhead of [-1, 0, 1]) {
      const isComing = weeksAhead >= 0 && words.namesComingDay(weekday)
      add(words.weekdayPhrase(weeksAhead, weekday) ?? '', isComing ? 'coming' : weeksAhead)
    }
    for (const { nearby, weeks, weekdays: names } of sources) {
      for (const name of [words.weekday(weekday), ...(names?.[weekday] ?? [])]) {
        add(name)
        eachWord(nearby, (pattern, weeksAhead) => add(pattern.replace('{0}', name), weeksAhead))
        eachWord(weeks, (week, weeksAhead) => {
          add(`${week} ${name}`, weeksAhead)
          add(`${name} ${week}`, weeksAhead)
        })
      }
    }
  }
  return weekdays
}

function collectTimeWords(words: CalendarWords, everyday: RelativeReadingTable, key: ToKey) {
  const beforeHour = new Map<string, HourSet>()
  const afterHour = new Map<string, HourSet>()
  const hourMarks = new Set<string>()
  const add = (side: Map<string, HourSet>, word: string, hours: HourSet) =>
    word && side.set(word, (side.get(word) ?? 0) | hours)
  const addToBothSides = (word: string, hours: HourSet) => {
    add(beforeHour, key(word), hours)
    add(afterHour, key(word), hours)
  }

  for (let hour = 0; hour < 24; hour++) {
    const onlyThisHour = hoursBetween(hour, hour)
    add(afterHour, hour < 12 ? 'am' : 'pm', onlyThisHour)
    addToBothSides(words.dayPeriod(hour), onlyThisHour)
    for (const hourCycle of [undefined, 'h12', 'h23'] as const) {
      const time = words.time(hour * HOUR_MS, hourCycle)
      const [before, mark, after = ''] = key(time).split(/\d+/)
      add(beforeHour, before, onlyThisHour)
      hourMarks.add(mark)
      add(afterHour, after, onlyThisHour)
      const [prefix, suffix] = key(words.dayAtTime(time).replace('{1}', '')).split('{0}')
      add(beforeHour, prefix, ALL_HOURS)
      add(afterHour, suffix, ALL_HOURS)
    }
  }
  for (const source of [everyday, ENGLISH]) {
    for (const word of source.oclock ?? []) hourMarks.add(key(word))
    for (const [period, { first, last }] of Object.entries(PERIODS))
      for (const word of source[period as keyof typeof PERIODS] ?? [])
        addToBothSides(word, hoursBetween(first, last))
  }
  for (const mark of hourMarks) if (!'.:'.includes(mark)) add(afterHour, mark, ALL_HOURS)
  return {
    beforeHour,
    afterHour,
    hourMarks: [...hourMarks],
    isTwelveHour: !key(words.time(23 * HOUR_MS, undefined)).includes('23'),
  }
}

/** Collects the words by formatting samples, so that all output of `calendar` can be parsed. */
export function compileCalendarDictionary(
  words: CalendarWords,
  { digits, everyday }: Dictionary,
): CalendarDictionary {
  const key: ToKey = (text) => lookupKey(text, digits)
  return { words, weekdays: collectWeekdays(words, everyday, key), ...collectTimeWords(words, everyday, key) }
}
