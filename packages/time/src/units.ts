import type { DurationUnit, Part } from '@timewords/core'

/**
 * A unit is its index in `UNIT_NAMES`: the larger the unit, the lower the number.
 * `kind` exists only for the compiler, which then refuses a `UnitSet` in its place.
 */
export type Unit = number & { readonly kind?: 'unit' }

export const YEARS = 0
export const MONTHS = 1
export const WEEKS = 2
export const DAYS = 3
export const HOURS = 4
export const MINUTES = 5
export const SECONDS = 6
export const MILLISECONDS = 7
export const MICROSECONDS = 8
export const NANOSECONDS = 9

export const UNIT_NAMES: readonly DurationUnit[] = [
  'years',
  'months',
  'weeks',
  'days',
  'hours',
  'minutes',
  'seconds',
  'milliseconds',
  'microseconds',
  'nanoseconds',
]

export const NANOS_PER_MS = 1e6
export const SECOND_MS = 1000
export const MINUTE_MS = 60_000
export const HOUR_MS = 3_600_000
export const DAY_MS = 86_400_000

/** The milliseconds in each unit, with a year of 365 days and a month of 30. */
export const UNIT_MS: readonly number[] = [31536e6, 2592e6, 6048e5, 864e5, 36e5, 6e4, 1e3, 1, 1e-3, 1e-6]

export function singular(unit: Unit): NonNullable<Part['unit']> {
  return UNIT_NAMES[unit].slice(0, -1) as NonNullable<Part['unit']>
}

/** The unit of a singular or plural name, or -1. */
export function unitNamed(name: string): Unit {
  const unit = UNIT_NAMES.indexOf(name as DurationUnit)
  return unit < 0 ? UNIT_NAMES.indexOf(`${name}s` as DurationUnit) : unit
}
