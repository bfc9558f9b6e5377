import { findCalendar, GREGORIAN } from '@timewords/time/calendar/calendars'
import { type Day, weekdayOf } from '@timewords/time/calendar/gregorian'
import { DAY_MS, DAYS } from '@timewords/time/units'
import type { DateStyle } from '@timewords/words/sources/calendar-patterns'
import { type Move, moveBy } from './moves'
import type { Reader } from './reader'
import { keyOf } from './squeeze'

/** "next Monday" counts by the locale's weeks. "Monday" alone is the nearest one on either side of today. */
function readWeekday({ calendarBook, today, sign }: Reader, text: string): number[] | undefined {
  const { weekdays, words } = calendarBook()
  const phrases = weekdays.get(text)
  if (!phrases) return undefined
  const inWeeks = phrases.filter((phrase) => phrase.length > 1)
  const alone = phrases.filter((phrase) => phrase.length === 1)
  const placeInWeek = (weekday: number) => (weekday - words.firstDay + 7) % 7
  // In Norwegian and Hebrew the name alone is also this week's, which it stays unless a tense is asked for.
  return (alone.length > 0 && (sign || inWeeks.length === 0) ? alone : inWeeks).flatMap(
    ([weekday, weeksAhead]) => {
      const offset = placeInWeek(weekday) - placeInWeek(weekdayOf(today))
      if (weeksAhead !== undefined) return offset + weeksAhead * 7
      return [offset < 0 ? offset : offset - 7, offset > 0 ? offset : offset + 7]
    },
  )
}

/** Finds a date by writing those that its numbers allow, so it needs no knowledge of the locale's patterns. */
function readDate({ calendarBook, phrasebook, today, sign = 0 }: Reader, text: string): Day | undefined {
  const numbers = (text.match(/\d+/g) ?? []).map(Number)
  if (numbers.length === 0 || numbers.length > 3 || text.includes(':')) return undefined
  const { words } = calendarBook()
  // The dates of a calendar that only Intl can count in match none of these.
  const calendar = findCalendar(words.calendarName) ?? GREGORIAN
  const daysIn = (year: number) =>
    numbers.flatMap((day) =>
      day > 31 ? [] : Array.from({ length: 12 }, (_, index) => calendar.dayOf(year, index + 1, day)),
    )
  const find = (days: Day[], style: DateStyle) =>
    days.find((day) => keyOf(words.date(day * DAY_MS, style), phrasebook.digits) === text)

  const year = Math.max(...numbers)
  // People mean "26" for 2026, and a `Date` has no years of seven digits.
  if (year > 31) return year > 99 && year < 1e6 ? find(daysIn(year), 'withYear') : undefined
  const thisYear = calendar.dateOf(today).year
  const around = [thisYear - 1, thisYear, thisYear + 1].flatMap(daysIn)
  const inTense = [thisYear, thisYear + sign].flatMap(daysIn).filter((day) => (day - today) * sign >= 0)
  return (
    find(
      around.filter((day) => Math.abs(day - today) < 14),
      'withWeekday',
    ) ?? find(inTense, 'withoutYear')
  )
}

/** All that a squeezed weekday phrase or date may mean. */
export function readDay(reader: Reader, text: string): Move[] | undefined {
  const date = readDate(reader, text)
  const offsets = date === undefined ? readWeekday(reader, text) : [date - reader.today]
  return offsets?.map((offset) => moveBy(DAYS, offset))
}
