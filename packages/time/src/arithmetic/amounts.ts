import type { RoundingMode } from '@timewords/core'
import type { Count } from './rounding'
import type { UnitSet } from './unit-set'

/** How to spread a duration over units. */
export interface Rules {
  roundingMode: RoundingMode
  /** The most decimals on the last unit. */
  fractionDigits: number
  maxUnits?: number | undefined
  approximate?: boolean | undefined
  /** Days never become months or years: only those that were given are shown. */
  keepDays?: boolean | undefined
}

/** A duration that is ready to be put into words. */
export interface Amounts {
  /** Never true of zero. */
  negative: boolean
  /** Unsigned counts by unit. */
  counts: Count[]
  nonZero: UnitSet
  /** The units that may be shown, whether zero or not. */
  units: UnitSet
}
