import { findZone } from '../calendar/zone'

interface Zoned {
  timeZoneId?: unknown
  timeZone?: unknown
  calendar?: unknown
}

/** The name that a value gives to its zone, unchecked. */
export function zoneNameIn(value: Zoned | null | undefined): unknown {
  if (!value || typeof value !== 'object') return undefined
  // A UTCDate has no name for its zone. Its local getters are the UTC ones.
  if (value instanceof Date) return value.getHours === value.getUTCHours ? 'UTC' : (value as Zoned).timeZone
  return value.timeZoneId ?? (value.calendar && value.timeZone)
}

/**
 * The zone of a ZonedDateTime (Temporal, @internationalized/date), a TZDate or a UTCDate, to use where no `timeZone`
 * is set. Never an unknown one: that makes a TZDate an invalid date, which is a bad value and not a bad option.
 */
export function carriedZone(value: unknown): string | undefined {
  const name = zoneNameIn(value as Zoned)
  return typeof name === 'string' && findZone(name) ? name : undefined
}
