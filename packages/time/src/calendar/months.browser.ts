import { DAY_MS } from '../units'
import type { Day } from './gregorian'

/** The same differences from `Date`: slower, but the mini `relative` then ships none of the calendar. */
export function monthsAt(day: Day): number {
  const date = new Date(day * DAY_MS)
  return date.getUTCFullYear() * 12 + date.getUTCMonth() + date.getUTCDate() / 32
}
