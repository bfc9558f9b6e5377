import { findZone } from '../calendar/zone'

type Zoned = { timeZoneId?: unknown; timeZone?: unknown } | null | undefined

/**
 * The zone that a Temporal ZonedDateTime or a date-fns TZDate carries, to use where no `timeZone` is set.
 * Never an unknown one: that makes a TZDate an invalid date, which is a bad value and not a bad option.
 */
export function carriedZone(value: unknown): string | undefined {
  const name = (value as Zoned)?.[value instanceof Date ? 'timeZone' : 'timeZoneId']
  return typeof name === 'string' && findZone(name) ? name : undefined
}
