import { type Day, dateOf, dayOf } from './gregorian'

/** A way to give days a year, a month and a day of the month. The last two count from 1. */
export interface Calendar {
  dateOf: typeof dateOf
  /** A month or day out of range runs over into the next. */
  dayOf: typeof dayOf
}

export const GREGORIAN: Calendar = { dateOf, dayOf }

export const BUDDHIST_YEARS_AHEAD = 543

const buddhistDateOf: typeof dateOf = (day) => {
  const date = dateOf(day)
  date.year += BUDDHIST_YEARS_AHEAD
  return date
}

/** Thailand's: Gregorian months, in the years of the Buddhist era. */
export const BUDDHIST: Calendar = {
  dateOf: buddhistDateOf,
  dayOf: (year, month, day) => dayOf(year - BUDDHIST_YEARS_AHEAD, month, day),
}

/** 1 Farvardin of the year 1, which was 21 March 622. */
const PERSIAN_EPOCH: Day = -492_268
/** Of these 33 years, 8 are leap years. */
const DAYS_IN_33_YEARS = 33 * 365 + 8

const nowruz = (year: number): Day => PERSIAN_EPOCH + 365 * (year - 1) + Math.floor((8 * year + 21) / 33)
/** Six months have 31 days and the rest 30, of which the last loses one in a common year. */
const daysIn = (months: number) => 30 * months + Math.min(months, 6)

const persianDateOf: typeof dateOf = (day) => {
  // In 33rds of a day, all years are equally long.
  const elapsed = 33 * (day - PERSIAN_EPOCH) + 3
  const years = Math.floor(elapsed / DAYS_IN_33_YEARS)
  const dayOfYear = Math.floor((elapsed - years * DAYS_IN_33_YEARS) / 33)
  const months = Math.floor(Math.max(dayOfYear / 31, (dayOfYear - 6) / 30))
  return { year: years + 1, month: months + 1, day: dayOfYear - daysIn(months) + 1 }
}

/** Iran's and Afghanistan's, by the 33-year rule. From 2124 on, Intl corrects that by a day in some years. */
export const PERSIAN: Calendar = {
  dateOf: persianDateOf,
  dayOf(year, month, day) {
    const years = Math.floor((month - 1) / 12)
    return nowruz(year + years) + daysIn(month - 1 - years * 12) + day - 1
  },
}

/** The calendar of a name as `-u-ca-` and Intl give it, unless only Intl can count in it. */
export function findCalendar(name: string): Calendar | undefined {
  if (name === 'gregory' || name === 'iso8601') return GREGORIAN
  return name === 'buddhist' ? BUDDHIST : name === 'persian' ? PERSIAN : undefined
}

/** A day's date in a named calendar, or else the Gregorian. For what only writes dates, and so needs no `dayOf`. */
export const dateIn = (name: string, day: Day): ReturnType<typeof dateOf> =>
  (name === 'buddhist' ? buddhistDateOf : name === 'persian' ? persianDateOf : dateOf)(day)

/** The year that two digits stand for. As in POSIX, it is in the hundred years that start with 1969. */
export function fullYear(twoDigits: number, calendar: Calendar): number {
  const first = calendar.dateOf(-1).year
  return first + ((twoDigits + 100 - (first % 100)) % 100)
}
