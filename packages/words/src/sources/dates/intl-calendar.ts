import { memoize } from '@timewords/cache'
import { jointForAnyDay, withoutRootEra } from '@timewords/locales/rules/calendar'
import { type Day, dateTimeAt, type WallTime } from '@timewords/time/calendar/gregorian'
import { withinDateRange } from '@timewords/time/calendar/zone'
import { DAY_MS } from '@timewords/time/units'
import type { DateStyle, HourCycle, Patterns, Style } from './calendar-patterns'
import { fixTimeText, wallFormat, withPlainSpaces } from './intl-dates'

/** A locale's dates, in one calendar. */
export interface Dates {
  /** As `-u-ca-` and Intl name it. */
  calendarName: string
  date(wall: WallTime, style: DateStyle): string
  /** Equal for the days of one year. */
  yearOf(day: Day): number | string
}

const OPTIONS: { [Name in Style | 'year']?: Intl.DateTimeFormatOptions } = {
  year: { year: 'numeric' },
  withYear: { dateStyle: 'long' },
  withoutYear: { month: 'long', day: 'numeric' },
  withWeekday: { month: 'long', day: 'numeric', weekday: 'long' },
  time: { timeStyle: 'short' },
}

/** Dates in the calendar that Intl takes a locale to mean, whose months and eras may be any. */
export function datesInOtherCalendar(locale: string, calendarName: string): Dates {
  const formats = memoize((style: DateStyle | 'year') =>
    wallFormat(locale, { ...OPTIONS[style], calendar: undefined }),
  )
  const date = (wall: WallTime, style: DateStyle | 'year') =>
    withoutRootEra(withPlainSpaces(formats(style).format(withinDateRange(wall))), locale)
  return { calendarName, date, yearOf: (day) => date(day * DAY_MS, 'year') }
}

/** What a formatter prints for the first `length` months or hours, and the names that it uses. It is not needed again. */
function learn(format: Intl.DateTimeFormat, locale: string, length: number, style?: Style) {
  const weekdays: string[] = []
  const dayPeriods: string[] = []
  const patterns = Array.from({ length }, (_, index) => {
    // The months of a year start on every weekday.
    const wall = Date.UTC(2001, index, 1, index)
    const pieces = format.formatToParts(wall).map(({ type, value }) => {
      const width = Array.from(value).length
      if (type === 'dayPeriod') dayPeriods[index] = fixTimeText(value, locale)
      if (type === 'weekday') weekdays[dateTimeAt(wall).weekday] = value
      if (type === 'weekday' || type === 'year') return `{${type}}`
      if (type === 'day') return `{date:${width}}`
      if (type === 'hour' && style === 'h24') return `{hour24:${width}}`
      // Always two digits, which Yoruba's pattern forgets.
      return type === 'minute' ? '{minute:2}' : value
    })
    return fixTimeText(pieces.join(''), locale)
  })
  return { patterns, weekdays, dayPeriods }
}

const isDate = (style: Style) => style.startsWith('with')

/** A locale's Gregorian patterns, each learned when first needed, and the name of the calendar that it uses. */
export function intlPatterns(
  locale: string,
  language: string,
  script: string | undefined,
): Patterns & { calendarName: string } {
  const learned = memoize((style: Style) => {
    // Only these options give CLDR's own pattern for a cycle, and not for h24.
    const hourCycle = (style === 'h24' ? 'h23' : style) as HourCycle
    const format = wallFormat(locale, OPTIONS[style] ?? { hour: 'numeric', minute: 'numeric', hourCycle })
    return learn(format, locale, isDate(style) ? 12 : 24, style)
  })

  const both = { ...OPTIONS.withYear, ...OPTIONS.time }
  const inOwnCalendar = wallFormat(locale, { ...both, calendar: undefined })
  const calendarName = inOwnCalendar.resolvedOptions().calendar
  const [sample] = learn(
    calendarName === 'gregory' ? inOwnCalendar : wallFormat(locale, both),
    locale,
    1,
  ).patterns
  // What joins a date and a time is what remains of a sample without them.
  const joint = sample
    .replace(learned('withYear').patterns[0], '{1}')
    .replace(learned('time').patterns[0], '{0}')
  return {
    calendarName,
    patternFor: (style, month, hour) => learned(style).patterns[isDate(style) ? month - 1 : hour],
    weekday: (weekday) => learned('withWeekday').weekdays[weekday],
    dayPeriod: (hour) => learned('h12').dayPeriods[hour] ?? (hour < 12 ? 'AM' : 'PM'),
    dayAtTime: /\{\d.*\{\d/.test(joint) ? jointForAnyDay(language, script, joint) : '{1}, {0}',
  }
}
