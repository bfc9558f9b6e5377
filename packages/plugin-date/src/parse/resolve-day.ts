import { type Day, weekdayOf } from '@timewords/time/calendar/gregorian'
import type { Field, PartialDateTime } from '../pattern/fields'
import { type CalendarRules, ISO_RULES, startOfWeekYear, weekAt } from '../pattern/weeks'

/** The fields found in a text, which may not form a complete date. */
export type ParsedFields = { [Name in Field]?: number | undefined }

export type FailAtField = (field: Field, problem: string) => never

/** The fields that tell the days of one week apart. */
const WITHIN_WEEK = ['weekday', 'month', 'day'] as const

function dateOnDay(epochDay: Day, { calendar }: CalendarRules): PartialDateTime {
  return { ...calendar.dateOf(epochDay), weekday: weekdayOf(epochDay), epochDay }
}

/** The first of seven days that matches the parsed fields. If none does, `readDate` reports the contradiction. */
function firstMatchingDay(start: Day, parsed: ParsedFields, rules: CalendarRules): PartialDateTime {
  const week = [0, 1, 2, 3, 4, 5, 6].map((days) => dateOnDay(start + days, rules))
  const matches = (date: PartialDateTime) =>
    WITHIN_WEEK.every((field) => (parsed[field] ?? date[field]) === date[field])
  return week.find(matches) ?? week[0]
}

function resolveByWeek(
  parsed: ParsedFields,
  local: CalendarRules,
  failAt: FailAtField,
  today: (() => Day) | undefined,
): PartialDateTime | undefined {
  const isIso = (parsed.isoWeek ?? (parsed.week ? undefined : parsed.isoWeekYear)) !== undefined
  const rules = isIso ? ISO_RULES : local
  const field = isIso ? 'isoWeek' : 'week'
  const weekYear = isIso ? parsed.isoWeekYear : parsed.weekYear
  const week = parsed[field]
  if (!week && (weekYear === undefined || parsed.month)) return undefined
  const calendarYear = rules.calendar === local.calendar ? parsed.year : undefined
  const year = weekYear ?? calendarYear ?? (today && weekAt(today(), rules).year)
  if (year === undefined || (!today && (!week || parsed.weekday === undefined))) return undefined
  const start = startOfWeekYear(year, rules) + 7 * ((week ?? 1) - 1)
  if (start >= startOfWeekYear(year + 1, rules)) failAt(field, 'that year has 52 weeks')
  return firstMatchingDay(start, parsed, local)
}

/** The most days that a month has in any year of a calendar's cycle of leap years. */
const longestMonth = (lengthIn: (year: number) => number) => Math.max(...[0, 1, 2, 3, 4].map(lengthIn))

/**
 * The day that the fields name. Given `today`, fields above the largest one are today's and those below it
 * start at their beginning. Without it, what is missing stays unknown.
 */
export function resolveDay(
  parsed: ParsedFields,
  rules: CalendarRules,
  failAt: FailAtField,
  today: (() => Day) | undefined,
): PartialDateTime {
  const { dayOf, dateOf } = rules.calendar
  const { quarter, dayOfYear, weekday } = parsed
  let { year, month, day } = parsed
  const hasFullDate = year !== undefined && (dayOfYear || (month && day))
  const inWeek = hasFullDate ? undefined : resolveByWeek(parsed, rules, failAt, today)
  if (inWeek) return inWeek

  if (today) {
    year ??= parsed.weekYear ?? parsed.isoWeekYear
    month ??= quarter && quarter * 3 - 2
    if (year === undefined) {
      const present = dateOf(today())
      year = present.year
      day ??= month ? 1 : present.day
      month ??= present.month
    }
    month ??= 1
    day ??= 1
  }
  if (year !== undefined && dayOfYear) {
    const date = dateOnDay(dayOf(year, 1, dayOfYear), rules)
    return date.year === year ? date : failAt('dayOfYear', 'that year has 365 days')
  }
  if (!month || !day) return { year, month, day, weekday }
  const lengthIn = (inYear: number) => dayOf(inYear, month + 1, 1) - dayOf(inYear, month, 1)
  const length = year === undefined ? longestMonth(lengthIn) : lengthIn(year)
  if (day > length) failAt('day', `that month has ${length} days`)
  if (year === undefined) return { month, day, weekday }
  const epochDay = dayOf(year, month, day)
  // A weekday with no day of the month is the first such day on or after the date of the other fields.
  return parsed.day ? dateOnDay(epochDay, rules) : firstMatchingDay(epochDay, { weekday }, rules)
}
