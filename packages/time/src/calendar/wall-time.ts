import { DAY_MS } from '../units'
import type { Moment } from '../values'
import { type Day, dayAt, type WallTime } from './gregorian'
import type { Zone } from './offsets'

export function wallTimeOf(moment: Moment, zone: Zone): WallTime {
  return moment.day === undefined ? moment.epochMs + zone(moment.epochMs) : moment.day * DAY_MS
}

export const calendarDayOf = ({ day, epochMs }: Moment, zone: Zone): Day =>
  day ?? dayAt(epochMs + zone(epochMs))
