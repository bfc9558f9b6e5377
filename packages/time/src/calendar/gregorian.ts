import { DAY_MS, HOUR_MS, MINUTE_MS, SECOND_MS } from '../units'

/** Days since 1970-01-01, in the proleptic Gregorian calendar. */
export type Day = number

/** What a wall clock shows, as the epoch milliseconds at which a UTC clock shows the same. */
export type WallTime = number

interface CalendarDate {
  year: number
  /** From 1. */
  month: number
  day: number
}

interface DateTime extends CalendarDate {
  /** 0 is Sunday. */
  weekday: number
  hour: number
  minute: number
  second: number
  millisecond: number
}

// Years are counted from March here, which puts the leap day last and makes month lengths a 153-day cycle of five.
const DAYS_FROM_MARCH_OF_YEAR_0 = 719_468
const startOfYear = (year: number) =>
  year * 365 + Math.floor(year / 4) - Math.floor(year / 100) + Math.floor(year / 400)
const startOfMonth = (monthsFromMarch: number) => ((153 * monthsFromMarch + 2) / 5) | 0

/** A month or day out of range runs over into the next. */
export function dayOf(year: number, month: number, day: number): Day {
  const years = Math.floor((month - 3) / 12)
  const fromMarch = month - 3 - years * 12
  return startOfYear(year + years) + startOfMonth(fromMarch) + day - 1 - DAYS_FROM_MARCH_OF_YEAR_0
}

/** More than any month has, and a power of two, so that a day is an exact fraction of a month. */
const MONTH_SLOTS = 32

/** The months since March of the year 0, with the days since the first of the month as the fraction. */
export function monthsAt(day: Day): number {
  const days = day + DAYS_FROM_MARCH_OF_YEAR_0
  const centuries = Math.floor((4 * days + 3) / 146_097)
  // With the leap days that centuries skip put back, every four years have 1,461 days.
  const quarterDays = 4 * (days + centuries - (centuries >> 2)) + 3
  const years = Math.floor(quarterDays / 1461)
  const fifthDays = 5 * ((quarterDays - years * 1461) >> 2) + 2
  return years * 12 + ((fifthDays / 153) | 0) + (((fifthDays % 153) / 5) | 0) / MONTH_SLOTS
}

export function dateOf(day: Day): CalendarDate {
  const fromJanuary = monthsAt(day) + 2
  const months = Math.floor(fromJanuary)
  const year = Math.floor(months / 12)
  return { year, month: months - year * 12 + 1, day: ((fromJanuary - months) * MONTH_SLOTS + 1) | 0 }
}

export const dayAt = (wall: WallTime): Day => Math.floor(wall / DAY_MS) | 0

/** 0 is Sunday. Day 0 was a Thursday. */
export const weekdayOf = (day: Day): number => ((day % 7) + 11) % 7

export function timeOfDay(hour: number, minute: number, second: number): number {
  return hour * HOUR_MS + minute * MINUTE_MS + second * SECOND_MS
}

export function dateTimeAt(wall: WallTime): DateTime {
  const days = dayAt(wall)
  const { year, month, day } = dateOf(days)
  const time = (wall - days * DAY_MS) | 0
  return {
    year,
    month,
    day,
    weekday: weekdayOf(days),
    hour: (time / HOUR_MS) | 0,
    minute: ((time / MINUTE_MS) | 0) % 60,
    second: ((time / SECOND_MS) | 0) % 60,
    millisecond: time % SECOND_MS,
  }
}

/** Adds months, keeping the day of the month where the new month has it and taking its last day where not. */
export function addMonths(start: Day, months: number): Day {
  const { year, month, day } = dateOf(start)
  return Math.min(dayOf(year, month + months, day), dayOf(year, month + months + 1, 0))
}

/** Whole months in either direction, as Temporal counts them: from 31 January, 28 February is not yet one. */
export const monthsBetween = (start: Day, end: Day): number =>
  Math.floor(Math.abs(monthsAt(end) - monthsAt(start)))
