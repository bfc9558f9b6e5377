import type { CalendarTable } from '@timewords/core/sections/calendar'
import { FIRST_OF_MONTH_SUFFIXES } from '@timewords/locales/rules/calendar'
import { dateIn } from '@timewords/time/calendar/calendars'
import { dateTimeAt, dayAt, type WallTime } from '@timewords/time/calendar/gregorian'
import { localDigits } from '../../text/numbers'
import { fillTemplate, type Placeholders } from '../../text/template'
import type { Grammar } from '../grammar'
import { withPlainSpaces } from './intl-dates'

export type HourCycle = 'h11' | 'h12' | 'h23' | 'h24'

export type DateStyle = 'withYear' | 'withoutYear' | 'withWeekday'

/** A date, the locale's usual time, or the time on a chosen clock. */
export type Style = DateStyle | 'time' | HourCycle

/** What a table says and Intl is made to tell, so that one routine writes the text of both. */
export interface Patterns extends Partial<CalendarTable> {
  /** Intl's has the names written out, and so is for one month, from 1, or one hour. */
  patternFor(style: Style, month: number, hour: number): string
  weekday(weekday: number): string
  dayPeriod(hour: number): string
  dayAtTime: string
}

export function tablePatterns(table: CalendarTable): Patterns {
  const { dateWithoutYear, time12, time24 } = table
  const patterns = {
    withYear: table.date,
    withoutYear: dateWithoutYear,
    withWeekday: table.dateWithWeekday ?? `{weekday} ${dateWithoutYear}`,
    time: table.time,
    h11: time12.replace('hour12', 'hour11'),
    h12: time12.replace('hour11', 'hour12'),
    h23: time24,
    h24: time24.replace(/hour\b/, 'hour24'),
  }
  return {
    ...table,
    patternFor: (style) => patterns[style],
    weekday: (weekday) => table.weekdays[weekday],
    dayPeriod: (hour) => withPlainSpaces(table.dayPeriods[hour < 12 ? 0 : 1]),
  }
}

/** Adds the placeholders that tables' patterns and users' templates have in common. Spreading is far slower. */
export function withClock(
  own: Placeholders,
  wall: WallTime,
  names: Pick<Patterns, 'weekday' | 'dayPeriod'>,
): Placeholders {
  const { weekday, hour, minute, second } = dateTimeAt(wall)
  return Object.assign(own, {
    weekday: () => names.weekday(weekday),
    dayPeriod: () => names.dayPeriod(hour),
    hour,
    hour12: hour % 12 || 12,
    minute,
    second,
  })
}

export function fillPattern(
  patterns: Patterns,
  style: Style,
  wall: WallTime,
  calendarName: string,
  { language, numbers }: Grammar,
): string {
  const { hour } = dateTimeAt(wall)
  const { year, month, day } = dateIn(calendarName, dayAt(wall))
  const suffix = day === 1 && FIRST_OF_MONTH_SUFFIXES[language]
  const placeholders = {
    hour11: hour % 12,
    hour24: hour || 24,
    hourPeriod: patterns.hourPeriods?.[hour],
    year,
    month: patterns.months?.[month - 1],
    altMonth: patterns.altMonths?.[month - 1],
    monthNumber: month,
    date: suffix ? localDigits('1', numbers) + suffix : day,
  }
  return withPlainSpaces(
    fillTemplate(patterns.patternFor(style, month, hour), withClock(placeholders, wall, patterns), numbers),
  )
}
