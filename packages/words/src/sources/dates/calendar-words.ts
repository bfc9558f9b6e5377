import type { TimewordsError } from '@timewords/core'
import { builtInDates } from '@timewords/locales/built-in/calendar'
import { REGIONS_BY_FIRST_DAY } from '@timewords/locales/generated/weeks'
import { jointBefore, WEEKDAY_PHRASES } from '@timewords/locales/rules/calendar'
import { dateIn } from '@timewords/time/calendar/calendars'
import type { WallTime } from '@timewords/time/calendar/gregorian'
import { WEEKDAY_ABBREVIATIONS } from '@timewords/time/calendar/zone'
import type { Source } from '../../locale/resolve'
import { keyword, type Tag } from '../../locale/tag'
import { type RelativeWords, relativeWords } from '../relative-words'
import { fillPattern, type HourCycle, type Patterns, tablePatterns } from './calendar-patterns'
import { type Dates, datesInOtherCalendar, intlPatterns } from './intl-calendar'
import { askIntl, hasIntlCalendar, localeWithIntlDates, missingCalendarError } from './intl-dates'

export const HOUR_CYCLES: readonly HourCycle[] = ['h11', 'h12', 'h23', 'h24']

export interface CalendarWords extends Dates {
  /** Why the dates are not in the calendar that the tag asks for. */
  calendarError?: TimewordsError
  relative: RelativeWords
  /** The first day of the week: 0 is Sunday. */
  firstDay: number
  time(wall: WallTime, hourCycle: HourCycle | undefined): string
  weekday(weekday: number): string
  dayPeriod(hour: number): string
  /** "next Monday" for the week after this one, if the source has such phrases. */
  weekdayPhrase(weeksAhead: number, weekday: number): string | undefined
  /** Whether this week and the next have one phrase, which then means the coming such day: Danish "på mandag". */
  namesComingDay(weekday: number): boolean
  /** A pattern with `{1}` for the day and `{0}` for this time. */
  dayAtTime(time: string): string
}

/** The region whose conventions a tag asks for: "GB" in `en-u-rg-gbzzzz`. */
export const regionOverride = (tag: Tag): string | undefined => keyword(tag, 'rg')?.slice(0, 2).toUpperCase()

export const hasIsoWeeks = (tag: Tag): boolean => keyword(tag, 'ca') === 'iso8601'

/** The first day of the week, by `-u-fw-`, `-u-rg-`, `-u-ca-` or the region, in the order of UTS 35. 0 is Sunday. */
export function firstDayOf(tag: Tag, ownRegion: string | undefined, usual = 1): number {
  const asked = WEEKDAY_ABBREVIATIONS.indexOf(keyword(tag, 'fw') ?? '')
  if (asked >= 0) return asked
  const isIso = hasIsoWeeks(tag)
  const region = regionOverride(tag) ?? (isIso ? undefined : ownRegion)
  if (!region) return isIso ? 1 : usual
  const day = REGIONS_BY_FIRST_DAY.findIndex((regions) => regions.match(/../g)?.includes(region))
  return day < 0 ? 1 : day
}

function wordsFrom(
  patterns: Patterns,
  relative: RelativeWords,
  tag: Tag,
  region: string | undefined,
  calendarName = 'gregory',
): CalendarWords {
  const { language } = relative
  const { weekday, dayPeriod, weekdayPhrases } = patterns
  const usualTime = HOUR_CYCLES.find((cycle) => cycle === keyword(tag, 'hc')) ?? 'time'
  return {
    relative,
    firstDay: firstDayOf(tag, region, patterns.firstDay),
    calendarName,
    yearOf: (day) => dateIn(calendarName, day).year,
    date: (wall, style) => fillPattern(patterns, style, wall, calendarName, relative),
    time: (wall, hourCycle) => fillPattern(patterns, hourCycle ?? usualTime, wall, calendarName, relative),
    weekday,
    dayPeriod,
    weekdayPhrase: (weeksAhead, day) =>
      weekdayPhrases?.[weeksAhead + 1]?.[day] ??
      WEEKDAY_PHRASES[language]?.[weeksAhead + 1].replace('#', weekday(day)),
    namesComingDay: (day) => !!weekdayPhrases?.[1] && weekdayPhrases[1][day] === weekdayPhrases[2]?.[day],
    dayAtTime: (time) => jointBefore(time, language, patterns.dayAtTime),
  }
}

/** ICU has no month names in its ISO 8601 calendar, whose dates are Gregorian anyway. */
const isGregorian = (calendarName: string) => calendarName === 'gregory' || calendarName === 'iso8601'

/** Hands the dates to Intl, if they are in another calendar than the patterns and Intl has both it and the language. */
function inCalendar(calendarName: string, words: CalendarWords, tag: Tag): CalendarWords {
  if (calendarName === words.calendarName || isGregorian(calendarName)) return words
  const dates = askIntl(
    tag,
    (locale) => hasIntlCalendar(calendarName) && datesInOtherCalendar(locale, calendarName),
  )
  return { ...words, ...(dates || { calendarError: missingCalendarError(calendarName, tag) }) }
}

/** Dates and times in running text: "April 9", "3:32 PM", "next Monday". */
export const calendarWords: Source<CalendarWords> = {
  builtIn: (language) => ({ ...relativeWords.builtIn(language), ...builtInDates(language) }),

  fromTable(table, tag) {
    const { calendar } = table
    const relative = relativeWords.fromTable(table, tag)
    if (!calendar || !relative) return undefined
    const wanted = keyword(tag, 'ca') ?? calendar.ownCalendar?.name ?? 'gregory'
    const own = isGregorian(wanted) ? undefined : calendar.ownCalendar
    const patterns = tablePatterns({ ...calendar, ...own })
    return inCalendar(wanted, wordsFrom(patterns, relative, tag, tag.region, own?.name), tag)
  },

  fromIntl(tag) {
    const locale = localeWithIntlDates(tag)
    const relative = locale && relativeWords.fromIntl(tag)
    if (!relative) return undefined
    const { script, region } = Intl.Locale ? new Intl.Locale(locale).maximize() : tag
    const patterns = intlPatterns(locale, tag.language, script)
    return inCalendar(
      keyword(tag, 'ca') ?? patterns.calendarName,
      wordsFrom(patterns, relative, tag, region),
      tag,
    )
  },
}
