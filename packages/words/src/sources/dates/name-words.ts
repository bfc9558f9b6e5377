import { memoize } from '@timewords/cache'
import type { Width } from '@timewords/core'
import type { NumberSymbols } from '@timewords/core/table'
import { isBuiltIn } from '@timewords/locales/built-in/basics'
import { builtInNames } from '@timewords/locales/built-in/names'
import { needsYearBesideMonth } from '@timewords/locales/rules/names'
import { findCalendar, GREGORIAN } from '@timewords/time/calendar/calendars'
import type { WallTime } from '@timewords/time/calendar/gregorian'
import { DAY_MS } from '@timewords/time/units'
import type { Source } from '../../locale/resolve'
import type { Tag } from '../../locale/tag'
import { intlNumbers, localDigits, tableNumbers } from '../../text/numbers'
import { intlDayPeriods, localeWithIntlDates, wallFormat, withPlainSpaces } from './intl-dates'

export type Names = readonly string[]

export interface NameWords {
  tag: Tag
  numbers: NumberSymbols
  /** As they stand in a date: Russian "января". */
  months(width: Width): Names
  /** As they stand in the locale's long date. Only Persian's differ, and only in Intl. */
  monthsBeforeYear(width: Width): Names
  /** On their own: "январь". */
  standaloneMonths(width: Width): Names
  /** From Sunday. `shorter` is the two-letter form. */
  weekdays(width: Width | 'shorter'): Names
  /** AM and PM. */
  dayPeriods(): Names
}

/** One part of what Intl writes for each of the wall times. The formatter is not kept. */
export function intlParts(
  locale: string,
  type: Intl.DateTimeFormatPartTypes,
  options: Intl.DateTimeFormatOptions,
  walls: WallTime[],
): Names {
  const format = wallFormat(locale, options)
  return walls.map((wall) => format.formatToParts(wall).find((part) => part.type === type)?.value ?? '')
}

/** Intl's names, each list fetched when it is first asked for. */
export function intlNames(tag: Tag, locale: string, calendar = 'gregory'): NameWords {
  const numbers = intlNumbers(locale)
  const { dayOf, dateOf } = findCalendar(calendar) ?? GREGORIAN
  const monthStarts = Array.from({ length: 12 }, (_, index) => dayOf(dateOf(0).year, index + 1, 1) * DAY_MS)
  const monthsBeside = (month: Width, other: Intl.DateTimeFormatOptions) =>
    intlParts(locale, 'month', { month, calendar, ...other }, monthStarts)
  const isNumeric = (names: Names) => names[11] === localDigits('12', numbers)
  const standaloneMonths: NameWords['standaloneMonths'] = memoize((month: Width) => {
    if (needsYearBesideMonth(tag.language)) return monthsBeside(month, { year: 'numeric' })
    const alone = monthStarts.map(wallFormat(locale, { month, calendar }).format)
    // Intl has no short names for Bulgarian or Lithuanian.
    return month === 'short' && isNumeric(alone) ? standaloneMonths('long') : alone
  })
  const inDate = (other: Intl.DateTimeFormatOptions) =>
    memoize((month: Width) => {
      const names = monthsBeside(month, { day: 'numeric', ...other })
      // Japanese and others write a date with the month's number, and have the name only on its own.
      return isNumeric(names) ? standaloneMonths(month) : names
    })
  // Day 3 was a Sunday.
  const week = [3, 4, 5, 6, 7, 8, 9].map((day) => day * DAY_MS)
  const weekdays = memoize((weekday: Width) =>
    intlParts(locale, 'weekday', { weekday, month: 'long', day: 'numeric' }, week),
  )
  return {
    tag,
    numbers,
    months: inDate({}),
    monthsBeforeYear: inDate({ year: 'numeric' }),
    standaloneMonths,
    weekdays(width) {
      if (width !== 'shorter') return weekdays(width)
      return (
        (isBuiltIn(tag.language) && !tag.script && builtInNames(tag.language).names?.weekdays.shorter) ||
        weekdays('short')
      )
    },
    dayPeriods: memoize<void, Names>(() => intlDayPeriods(locale)),
  }
}

/** The names of months, weekdays and the halves of the day. */
export const nameWords: Source<NameWords> = {
  builtIn: builtInNames,

  fromTable(table, tag) {
    const { calendar, names } = table
    if (!calendar || !names) return undefined
    const months = (width: Width) => (width === 'long' ? calendar.months : names.months[width])
    return {
      tag,
      numbers: tableNumbers(table, tag),
      months,
      monthsBeforeYear: months,
      standaloneMonths: (width) => names.standaloneMonths?.[width] ?? months(width),
      weekdays: (width) => (width === 'long' ? calendar.weekdays : names.weekdays[width]),
      dayPeriods: () => calendar.dayPeriods.map(withPlainSpaces),
    }
  },

  fromIntl(tag) {
    const locale = localeWithIntlDates(tag)
    const words = locale ? intlNames(tag, locale) : undefined
    // Asked now, so that an engine without formatToParts fails the probe.
    words?.dayPeriods()
    return words
  },
}
