import type { Context, Locale } from '@timewords/core'
import { checkOptions } from '@timewords/core/options'
import { type Day, dayAt, weekdayOf } from '@timewords/time/calendar/gregorian'
import { calendarDayOf, wallTimeOf } from '@timewords/time/calendar/wall-time'
import { type Zone, zoneOf } from '@timewords/time/calendar/zone'
import { momentOrNothing } from '@timewords/time/read/bad-value'
import { readNow } from '@timewords/time/read/moment'
import type { Moment } from '@timewords/time/values'
import { formatters } from '@timewords/words/locale/formatters'
import { type DateStyle, withClock } from '@timewords/words/sources/dates/calendar-patterns'
import { type CalendarWords, calendarWords } from '@timewords/words/sources/dates/calendar-words'
import { capitalize } from '@timewords/words/text/capitalize'
import { fillTemplate } from '@timewords/words/text/template'
import { CALENDAR_OPTIONS, type CalendarOptions } from './options'

export const calendars = /* @__PURE__ */ formatters(calendarWords, (words) => words)

const isSameYear = ({ yearOf }: CalendarWords, a: Moment, b: Moment, zone: Zone) =>
  yearOf(calendarDayOf(a, zone)) === yearOf(calendarDayOf(b, zone))

/** Whether a moment is in the present year of the locale's calendar. */
export function isThisYear(
  context: Context,
  locale: Locale | undefined,
  moment: Moment,
  now: Moment,
  zone: Zone,
): boolean {
  // No word is written yet, so words that are missing are not reported yet.
  const words = calendars.get({ ...context, report() {} }, locale, '')
  return isSameYear(words, moment, now, zone)
}

function writeDate(context: Context, words: CalendarWords, wall: number, style: DateStyle): string {
  if (words.calendarError) context.report(words.calendarError)
  return words.date(wall, style)
}

/** The date, without the year if it is this one. */
export function dateText(
  context: Context,
  words: CalendarWords,
  moment: Moment,
  now: Moment,
  zone: Zone,
): string {
  return writeDate(
    context,
    words,
    wallTimeOf(moment, zone),
    isSameYear(words, moment, now, zone) ? 'withoutYear' : 'withYear',
  )
}

/** "yesterday" or "next Monday"; nothing for a day outside the last, this and the next week. */
function dayPhrase(context: Context, words: CalendarWords, wall: number, today: Day): string | undefined {
  const day = dayAt(wall)
  const word = Math.abs(day - today) <= 1 && words.relative.day('long', day - today)
  if (word) return word
  const startOfWeek = (of: Day) => of - weekdayOf(of - words.firstDay)
  const weeksAhead = (startOfWeek(day) - startOfWeek(today)) / 7
  if (Math.abs(weeksAhead) > 1) return undefined
  const weekday = weekdayOf(day)
  const isComing = day > today && day <= today + 7
  const namesAnotherDay = weeksAhead >= 0 && !isComing && words.namesComingDay(weekday)
  const phrase = namesAnotherDay ? undefined : words.weekdayPhrase(weeksAhead, weekday)
  return phrase ?? writeDate(context, words, wall, 'withWeekday')
}

/** Capitalizes a text that is in the calendar words of `locale`. Missing words were reported when it was written. */
export const capitalizeDay = (context: Context, locale: Locale | undefined, text: string): string =>
  capitalize(text, calendars.get({ ...context, report() {} }, locale, '').relative.language)

export function calendar(context: Context, value: unknown, options: CalendarOptions): string {
  const { hourCycle, template, time: wantsTime = true } = checkOptions(CALENDAR_OPTIONS, options)
  const zone = zoneOf(options.timeZone ?? context.settings.timeZone)
  const now = readNow(options.now ?? context.settings.now, zone)
  const words = calendars.get(context, options.locale, '')
  const moment = momentOrNothing(context, value, zone)
  if (!moment) return ''

  const wall = wallTimeOf(moment, zone)
  const phrase = dayPhrase(context, words, wall, calendarDayOf(now, zone))
  const day = () => phrase ?? dateText(context, words, moment, now, zone)
  const time = () => words.time(wall, hourCycle)
  const { numbers } = words.relative
  if (template !== undefined) {
    return fillTemplate(template, withClock({ day, time }, wall, words), numbers)
  }
  if (!phrase || !wantsTime || moment.day !== undefined) return day()
  const shown = time()
  return fillTemplate(words.dayAtTime(shown), { 0: shown, 1: phrase }, numbers)
}
