import { memoize } from '@timewords/cache'
import type { Width } from '@timewords/core'
import type { Calendar } from '@timewords/time/calendar/calendars'
import type { Day } from '@timewords/time/calendar/gregorian'
import { withinDateRange } from '@timewords/time/calendar/zone'
import { DAY_MS } from '@timewords/time/units'
import { hasIntlCalendar, wallFormat } from './intl-dates'

/** A calendar that only Intl can count in. Its years are those of their era, and its dates cannot be read back. */
export interface IntlCalendar extends Pick<Calendar, 'dateOf'> {
  dayOfYear(day: Day): number
  /** Whether the month repeats the number of the month before it, as in the Chinese calendar. */
  isLeapMonth(day: Day): boolean
}

const MOST_MONTHS = 13

/** Makes the function that gives one part of what Intl writes for a day. */
export function partReader(locale: string, type: RegExp, options: Intl.DateTimeFormatOptions) {
  const format = wallFormat(locale, options)
  return (day: Day): string =>
    format.formatToParts(withinDateRange(day * DAY_MS)).find((part) => type.test(part.type))?.value ?? ''
}

/** The calendar of a `-u-ca-` name, if Intl has it. It may also throw. */
export function intlCalendar(calendar: string): IntlCalendar | undefined {
  if (!hasIntlCalendar(calendar)) return undefined
  // Each field is asked alone, because beside a day a Hebrew month is always a name.
  const read = (field: string, type = field) =>
    memoize(partReader(`en-u-ca-${calendar}`, new RegExp(`^(${type})$`), { calendar, [field]: 'numeric' }))
  const [yearText, monthText, dayText] = [read('year', 'year|relatedYear'), read('month'), read('day')]
  const monthOf = (day: Day) => parseInt(monthText(day), 10)
  const dateOf = (day: Day) => ({
    year: parseInt(yearText(day), 10),
    month: monthOf(day),
    day: parseInt(dayText(day), 10),
  })

  /** It goes back by months and not by years, because a Japanese year changes its number with the era. */
  function dayOfYear(day: Day): number {
    let days = 0
    for (let months = 0; months < MOST_MONTHS; months++) {
      const isFirstMonth = monthText(day - days) === '1'
      days += dateOf(day - days).day
      if (isFirstMonth) break
    }
    return days
  }

  if (Object.values(dateOf(0)).some(Number.isNaN)) return undefined
  return { dateOf, dayOfYear, isLeapMonth: (day) => /\D/.test(monthText(day)) }
}

/** The names that Intl has for a day's era and month in a calendar. */
export function intlCalendarNames(locale: string, calendar: string) {
  const eras = memoize((era: Width) => partReader(locale, /^era/, { calendar, era, year: 'numeric' }))
  const inDate = memoize((month: Width) => partReader(locale, /month/, { calendar, month, day: 'numeric' }))
  const alone = memoize((month: Width) => wallFormat(locale, { calendar, month }))
  const standaloneMonth = (day: Day, width: Width) => alone(width).format(withinDateRange(day * DAY_MS))
  return {
    era: (day: Day, width: Width) => eras(width)(day),
    standaloneMonth,
    month(day: Day, width: Width) {
      const name = inDate(width)(day)
      // Japanese and others write a date with the month's number, and have the name only on its own.
      return /^\d+$/.test(name) ? standaloneMonth(day, width) : name
    },
  }
}
