import type { CalendarTable } from '@timewords/core/sections/calendar'
import type { NumberSymbols } from '@timewords/core/table'
import { dateIn } from '@timewords/time/calendar/calendars'
import { dateTimeAt, dayAt, type WallTime } from '@timewords/time/calendar/gregorian'
import { fillTemplate, type Placeholders } from '../text/template'
import { withPlainSpaces } from './intl-dates'

export type HourCycle = 'h11' | 'h12' | 'h23' | 'h24'

export type DateStyle = 'withYear' | 'withoutYear' | 'withWeekday'

/** A date, the locale's usual time, or the time on a chosen clock. */
export type Style = DateStyle | 'time' | HourCycle

/** What a table says and Intl is made to tell, so that one routine writes the text of both. */
export interface Patterns extends Partial<CalendarTable> {
  /** Intl's has the names written out, and so is for the wall time's month or hour alone. */
  patternFor(style: Style, wall: WallTime): string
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

/** The placeholders that tables' patterns and users' templates have in common. */
export function commonPlaceholders(
  wall: WallTime,
  names: Pick<Patterns, 'weekday' | 'dayPeriod'>,
): Placeholders {
  const { weekday, hour, minute, second } = dateTimeAt(wall)
  return {
    weekday: () => names.weekday(weekday),
    hour: () => hour,
    hour12: () => hour % 12 || 12,
    minute: () => minute,
    second: () => second,
    dayPeriod: () => names.dayPeriod(hour),
  }
}

export function fillPattern(
  patterns: Patterns,
  style: Style,
  wall: WallTime,
  calendarName: string,
  numbers: NumberSymbols,
): string {
  const { hour } = dateTimeAt(wall)
  const { year, month, day } = dateIn(calendarName, dayAt(wall))
  const placeholders: Placeholders = {
    ...commonPlaceholders(wall, patterns),
    hour11: () => hour % 12,
    hour24: () => hour || 24,
    hourPeriod: () => patterns.hourPeriods?.[hour],
    year: () => year,
    month: () => patterns.months?.[month - 1],
    altMonth: () => patterns.altMonths?.[month - 1],
    monthNumber: () => month,
    date: () => day,
  }
  return withPlainSpaces(fillTemplate(patterns.patternFor(style, wall), placeholders, numbers))
}
