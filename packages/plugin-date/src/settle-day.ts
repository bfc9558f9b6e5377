import { type Day, weekdayOf } from '@timewords/time/calendar/gregorian'
import type { Field, Known, Said } from './fields'
import { type Counting, ISO_COUNTING, startOfWeekYear, weekAt } from './weeks'

export type Refuse = (field: Field, problem: string) => never

/** The fields that tell the days of one week apart. */
const WITHIN_WEEK = ['weekday', 'month', 'day'] as const

function knownOn(epochDay: Day, { calendar }: Counting): Known {
  return { ...calendar.dateOf(epochDay), weekday: weekdayOf(epochDay), epochDay }
}

/** The first of seven days that suits all that was said. If none does, the later check says what contradicts. */
function firstSuiting(start: Day, said: Said, counting: Counting): Known {
  const week = [0, 1, 2, 3, 4, 5, 6].map((days) => knownOn(start + days, counting))
  const suits = (known: Known) => WITHIN_WEEK.every((field) => (said[field] ?? known[field]) === known[field])
  return week.find(suits) ?? week[0]
}

function byWeek(
  said: Said,
  local: Counting,
  refuse: Refuse,
  today: (() => Day) | undefined,
): Known | undefined {
  const isIso = (said.isoWeek ?? (said.week ? undefined : said.isoWeekYear)) !== undefined
  const counting = isIso ? ISO_COUNTING : local
  const [field, weekYear] = isIso
    ? (['isoWeek', said.isoWeekYear] as const)
    : (['week', said.weekYear] as const)
  const week = said[field]
  if (!week && (weekYear === undefined || said.month)) return undefined
  const ownYear = counting.calendar === local.calendar ? said.year : undefined
  const year = weekYear ?? ownYear ?? (today && weekAt(today(), counting).year)
  if (year === undefined || (!today && (!week || said.weekday === undefined))) return undefined
  const start = startOfWeekYear(year, counting) + 7 * ((week ?? 1) - 1)
  if (start >= startOfWeekYear(year + 1, counting)) refuse(field, 'that year has 52 weeks')
  return firstSuiting(start, said, local)
}

/** The most days that a month has in any year of a calendar's cycle of leap years. */
const longestMonth = (lengthIn: (year: number) => number) => Math.max(...[0, 1, 2, 3, 4].map(lengthIn))

/**
 * The day that the fields name. Given `today`, fields above the largest one are today's and those below it
 * start at their beginning. Without it, what is missing stays unknown.
 */
export function settleDay(
  said: Said,
  counting: Counting,
  refuse: Refuse,
  today: (() => Day) | undefined,
): Known {
  const { dayOf, dateOf } = counting.calendar
  const { quarter, dayOfYear, weekday } = said
  let { year, month, day } = said
  const isDated = year !== undefined && (dayOfYear || (month && day))
  const inWeek = isDated ? undefined : byWeek(said, counting, refuse, today)
  if (inWeek) return inWeek

  if (today) {
    year ??= said.weekYear ?? said.isoWeekYear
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
    const known = knownOn(dayOf(year, 1, dayOfYear), counting)
    return known.year === year ? known : refuse('dayOfYear', 'that year has 365 days')
  }
  if (!month || !day) return { year, month, day, weekday }
  const lengthIn = (inYear: number) => dayOf(inYear, month + 1, 1) - dayOf(inYear, month, 1)
  const length = year === undefined ? longestMonth(lengthIn) : lengthIn(year)
  if (day > length) refuse('day', `that month has ${length} days`)
  if (year === undefined) return { month, day, weekday }
  const epochDay = dayOf(year, month, day)
  // A weekday with no day of the month is the first such day from where the other fields leave off.
  return said.day ? knownOn(epochDay, counting) : firstSuiting(epochDay, { weekday }, counting)
}
