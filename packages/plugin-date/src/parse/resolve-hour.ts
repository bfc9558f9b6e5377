import type { ParsedFields } from './resolve-day'

/** People disagree on when the evening starts, but not on noon. */
const TOLERANCE_HOURS = 2

/** How many hours a time lies outside a period of the day, or infinity if it is too far for that period. */
function distance(hour: number, period: number[]): number {
  const isAmOrPm = period.length === 12 && period[0] % 12 === 0
  const hours = Math.min(...period.map((each) => Math.abs(each - hour)))
  return hours <= (isAmOrPm ? 0 : TOLERANCE_HOURS) ? hours : Infinity
}

export const isInPeriod = (hour: number, period: number[]): boolean => distance(hour, period) < Infinity

/** The hour of the day, from a twelve-hour time and the hours of its period if necessary. */
export function resolveHour({ hour, hourOfPeriod }: ParsedFields, period?: number[]): number | undefined {
  if (hour !== undefined || hourOfPeriod === undefined || !period) return hour
  return distance(hourOfPeriod, period) <= distance(hourOfPeriod + 12, period)
    ? hourOfPeriod
    : hourOfPeriod + 12
}
