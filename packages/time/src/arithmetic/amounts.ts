import type { RoundingMode } from '@timewords/core'
import type { Count } from './rounding'
import type { Lengths } from './unit-lengths'
import type { UnitSet } from './unit-set'

/** How to spread a duration over units. */
export interface Rules {
  roundingMode: RoundingMode
  /** The most decimals on the last unit. */
  fractionDigits: number
  lengths: Lengths
  maxUnits?: number | undefined
  approximate?: boolean | undefined
  /** Tell only given years and months as such, and leave days as days. */
  keepDays?: boolean | undefined
}

/** A duration that is ready to be put into words. */
export interface Amounts {
  /** Never true of zero. */
  negative: boolean
  /** Unsigned counts by unit. */
  counts: Count[]
  /** The units that may be shown, whether zero or not. */
  units: UnitSet
}
