import { FIRST_OF_MONTH_SUFFIXES } from '@timewords/locales/rules/calendar'
import { findCalendar, GREGORIAN } from '@timewords/time/calendar/calendars'
import { type Day, weekdayOf } from '@timewords/time/calendar/gregorian'
import { DAY_MS, DAYS } from '@timewords/time/units'
import type { DateStyle } from '@timewords/words/sources/dates/calendar-patterns'
import { type Delta, deltaOf } from './delta'
import type { Reader } from './reader'
import { lookupKey } from './separators'

/** "next Monday" counts by the locale's weeks. "Monday" alone is the nearest one on either side of today. */
export function readWeekday({ getCalendar, today, sign }: Reader, text: string): Delta[] {
  const { weekdays, words } = getCalendar()
  const phrases = weekdays.get(text) ?? []
  const inWeeks = phrases.filter(({ weeksAhead }) => weeksAhead !== undefined)
  const alone = phrases.filter(({ weeksAhead }) => weeksAhead === undefined)
  // In Norwegian and Hebrew the name alone also means this week's day. That meaning wins unless `tense` is set.
  const chosen = alone.length > 0 && (sign || inWeeks.length === 0) ? alone : inWeeks
  const indexInWeek = (weekday: number) => (weekday - words.firstDay + 7) % 7
  const offsets = chosen.flatMap(({ weekday, weeksAhead }) => {
    const offset = indexInWeek(weekday) - indexInWeek(weekdayOf(today))
    const coming = offset > 0 ? offset : offset + 7
    if (weeksAhead === 'coming') return coming
    if (weeksAhead !== undefined) return offset + weeksAhead * 7
    return [offset < 0 ? offset : offset - 7, coming]
  })
  return offsets.map((offset) => deltaOf(DAYS, offset))
}

/** Formats each date that the numbers allow and compares it with the text, so it needs no knowledge of the locale's patterns. */
export function readDate(
  { getCalendar, dictionary, today, sign = 0 }: Reader,
  text: string,
): Delta | undefined {
  const numbers = (text.match(/\d+/g) ?? []).map(Number)
  if (numbers.length === 0 || numbers.length > 3 || text.includes(':')) return undefined
  const { words } = getCalendar()
  // The dates of a calendar that only Intl supports match none of those tried here.
  const calendar = findCalendar(words.calendarName) ?? GREGORIAN
  const daysOfMonth = numbers.filter((number) => number <= 31)
  const daysIn = (year: number) =>
    daysOfMonth.flatMap((day) =>
      Array.from({ length: 12 }, (_, index) => calendar.dayOf(year, index + 1, day)),
    )

  // People write both "1er avril" and "1 avril".
  const suffix = FIRST_OF_MONTH_SUFFIXES[words.relative.language] ?? ''
  const isText = (date: string) => date === text || date.replace(`1${suffix}`, '1') === text

  function find(days: Day[], style: DateStyle) {
    const found = days.find((day) => isText(lookupKey(words.date(day * DAY_MS, style), dictionary.digits)))
    return found === undefined ? undefined : deltaOf(DAYS, found - today)
  }

  const year = Math.max(...numbers)
  // People mean "99" for 1999, and six digits may be beyond a `Date`.
  if (year > 31) return year > 99 && year < 1e5 ? find(daysIn(year), 'withYear') : undefined
  const thisYear = calendar.dateOf(today).year
  const nearToday = [thisYear - 1, thisYear, thisYear + 1]
    .flatMap(daysIn)
    .filter((day) => Math.abs(day - today) < 14)
  const inTense = [...new Set([thisYear, thisYear + sign])]
    .flatMap(daysIn)
    .filter((day) => (day - today) * sign >= 0)
  return find(nearToday, 'withWeekday') ?? find(inTense, 'withoutYear')
}
