import type { Said } from './fields'

/** People disagree on when the evening starts, but not on noon. */
const SLACK_HOURS = 2

/** How many hours a time lies outside a period of the day, or infinity if it is too far for that period. */
function distance(hour: number, period: number[]): number {
  const isHalf = period.length === 12 && period[0] % 12 === 0
  const hours = Math.min(...period.map((own) => Math.abs(own - hour)))
  return hours <= (isHalf ? 0 : SLACK_HOURS) ? hours : Infinity
}

export const isInPeriod = (hour: number, period: number[]): boolean => distance(hour, period) < Infinity

/** The hour of the day, from a twelve-hour time and the hours of its period if need be. */
export function settleHour({ hour, hourOfPeriod }: Said, period: number[] | undefined): number | undefined {
  if (hour !== undefined || hourOfPeriod === undefined || !period) return hour
  return distance(hourOfPeriod, period) <= distance(hourOfPeriod + 12, period)
    ? hourOfPeriod
    : hourOfPeriod + 12
}
