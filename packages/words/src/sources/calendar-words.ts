import { remember } from '@timewords/cache'
import type { CalendarTable } from '@timewords/core/sections/calendar'
import type { NumberSymbols } from '@timewords/core/table'
import { builtInCalendar, WEEKDAY_PHRASES } from '@timewords/locales/built-in/calendar'
import { REGIONS_BY_FIRST_DAY } from '@timewords/locales/generated/weeks'
import { dateTimeAt, type WallTime } from '@timewords/time/calendar/gregorian'
import { WEEKDAY_ABBREVIATIONS, withinDateRange } from '@timewords/time/calendar/zone'
import { DAY_MS } from '@timewords/time/units'
import type { Source } from '../locale/resolve'
import { keyword, type Tag } from '../locale/tag'
import { fillTemplate, type Placeholders } from '../text/template'
import { intlDayPeriod, localeWithIntlDates, wallFormat, withPlainSpaces } from './intl-dates'
import { type RelativeWords, relativeWords } from './relative-words'

export type HourCycle = 'h11' | 'h12' | 'h23' | 'h24'

type DateStyle = 'withYear' | 'withoutYear' | 'withWeekday'

export interface CalendarWords {
  relative: RelativeWords
  /** The first day of the week: 0 is Sunday. */
  firstDay: number
  date(wall: WallTime, style: DateStyle): string
  time(wall: WallTime, hourCycle: HourCycle | undefined): string
  weekday(weekday: number): string
  dayPeriod(hour: number): string
  /** "next Monday" for the week after this one, if the source has such phrases. */
  weekdayPhrase(weeksAhead: number, weekday: number): string | undefined
  /** A pattern with `{1}` for the day and `{0}` for this time. */
  dayAtTime(time: string): string
}

/** The placeholders for the time of day, in tables' patterns and in users' templates alike. */
export function clockPlaceholders(wall: WallTime, dayPeriod: (hour: number) => string): Placeholders {
  const { hour, minute, second } = dateTimeAt(wall)
  return {
    hour: () => hour,
    hour12: () => hour % 12 || 12,
    minute: () => minute,
    second: () => second,
    dayPeriod: () => dayPeriod(hour),
  }
}

function firstDayOf(tag: Tag, region: string | undefined, usual = 1): number {
  const asked = WEEKDAY_ABBREVIATIONS.indexOf(keyword(tag, 'fw') ?? '')
  if (asked >= 0 || !region) return asked >= 0 ? asked : usual
  const day = REGIONS_BY_FIRST_DAY.findIndex((regions) => regions.includes(region))
  return day < 0 ? 1 : day
}

/** Adds what is built in for English and Spanish, whatever the source. */
function refine(words: CalendarWords): CalendarWords {
  const { language } = words.relative
  return {
    ...words,
    time: (wall, hourCycle) => withPlainSpaces(words.time(wall, hourCycle)),
    weekdayPhrase: (weeksAhead, weekday) =>
      words.weekdayPhrase(weeksAhead, weekday) ??
      WEEKDAY_PHRASES[language]?.[weeksAhead + 1].replace('#', words.weekday(weekday)),
    // The article agrees with the hour, which CLDR has no way to say.
    dayAtTime: (time) =>
      language === 'es' ? `{1} a ${/^0?1\D/.test(time) ? 'la' : 'las'} {0}` : words.dayAtTime(time),
  }
}

function timePattern({ time, time12, time24 }: CalendarTable, hourCycle: string | undefined): string {
  if (hourCycle === 'h11' || hourCycle === 'h12')
    return time12.replace(/hour1[12]/, `hour${hourCycle.slice(1)}`)
  if (hourCycle === 'h24') return time24.replace(/hour\b/, 'hour24')
  return hourCycle === 'h23' ? time24 : time
}

function fillPattern(pattern: string, wall: WallTime, table: CalendarTable, numbers: NumberSymbols): string {
  const { year, month, day, hour } = dateTimeAt(wall)
  const placeholders: Placeholders = {
    ...clockPlaceholders(wall, () => table.dayPeriods[hour < 12 ? 0 : 1]),
    hour11: () => hour % 12,
    hour24: () => hour || 24,
    hourPeriod: () => table.hourPeriods?.[hour] ?? '',
    year: () => year,
    month: () => table.months[month - 1],
    altMonth: () => table.altMonths?.[month - 1] ?? '',
    monthNumber: () => month,
    date: () => day,
  }
  return fillTemplate(pattern, placeholders, numbers)
}

const INTL_DATES: Record<DateStyle, Intl.DateTimeFormatOptions> = {
  withYear: { dateStyle: 'long' },
  withoutYear: { month: 'long', day: 'numeric' },
  withWeekday: { weekday: 'long', month: 'long', day: 'numeric' },
}

/** Dates and times in running text: "April 9", "3:32 PM", "next Monday". */
export const calendarWords: Source<CalendarWords> = {
  builtIn: (language) => ({ ...relativeWords.builtIn(language), ...builtInCalendar(language) }),

  fromTable(table, tag) {
    const { calendar } = table
    const relative = relativeWords.fromTable(table, tag)
    if (!calendar || !relative) return undefined
    const fill = (pattern: string, wall: WallTime) => fillPattern(pattern, wall, calendar, relative.numbers)
    return refine({
      relative,
      firstDay: firstDayOf(tag, tag.region, calendar.firstDay),
      date(wall, style) {
        const date = fill(style === 'withYear' ? calendar.date : calendar.dateWithoutYear, wall)
        return style === 'withWeekday' ? `${calendar.weekdays[dateTimeAt(wall).weekday]} ${date}` : date
      },
      time: (wall, hourCycle) => fill(timePattern(calendar, hourCycle ?? keyword(tag, 'hc')), wall),
      weekday: (weekday) => calendar.weekdays[weekday],
      dayPeriod: (hour) => withPlainSpaces(calendar.dayPeriods[hour < 12 ? 0 : 1]),
      weekdayPhrase(weeksAhead, weekday) {
        const phrases = calendar.weekdayPhrases?.map((week) => week[weekday]) ?? []
        // Danish "på mandag" is CLDR's phrase for both this week and the next, and would not say which.
        return weeksAhead === 0 && phrases[1] === phrases[2] ? undefined : phrases[weeksAhead + 1]
      },
      dayAtTime: () => calendar.dayAtTime,
    })
  },

  fromIntl(tag) {
    const locale = localeWithIntlDates(tag)
    const relative = locale && relativeWords.fromIntl(tag)
    if (!relative) return undefined
    const dates = remember((style: DateStyle) => wallFormat(locale, INTL_DATES[style]))
    const times = remember((hourCycle: HourCycle | undefined) =>
      wallFormat(
        locale,
        hourCycle ? { hour: 'numeric', minute: '2-digit', hourCycle } : { timeStyle: 'short' },
      ),
    )
    // What joins a date and a time is what remains of a sample without them.
    const joined = withPlainSpaces(wallFormat(locale, { dateStyle: 'long', timeStyle: 'short' }).format(0))
      .replace(withPlainSpaces(dates('withYear').format(0)), '{1}')
      .replace(withPlainSpaces(times(undefined).format(0)), '{0}')
    // In the scripts of India the joint holds an "on", which cannot follow "yesterday".
    const suitsAnyDay =
      joined.includes('{0}') && joined.includes('{1}') && !/[\u0900-\u0dff]/.test(relative.now('long'))
    return refine({
      relative,
      firstDay: firstDayOf(tag, Intl.Locale ? new Intl.Locale(locale).maximize().region : tag.region),
      date: (wall, style) => dates(style).format(withinDateRange(wall)),
      time: (wall, hourCycle) => times(hourCycle).format(withinDateRange(wall)),
      // Day 3 was a Sunday.
      weekday: remember((weekday: number) =>
        wallFormat(locale, { weekday: 'long' }).format((weekday + 3) * DAY_MS),
      ),
      dayPeriod: remember((hour: number) => intlDayPeriod(locale, hour)),
      weekdayPhrase: () => undefined,
      dayAtTime: () => (suitsAnyDay ? joined : '{1}, {0}'),
    })
  },
}
