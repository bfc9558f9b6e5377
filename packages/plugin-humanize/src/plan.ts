import type { UnitLengths } from '@timewords/core'
import { rejectOption } from '@timewords/core/errors'
import { flag, oneOf, wholeNumber } from '@timewords/core/options'
import type { Rules } from '@timewords/time/arithmetic/amounts'
import { DEFAULT_FRACTION_DIGITS } from '@timewords/time/arithmetic/round-fields'
import { roundingOption } from '@timewords/time/arithmetic/rounding'
import { lengthsOf } from '@timewords/time/arithmetic/unit-lengths'
import { between, largestIn, only, smallestIn, type UnitSet } from '@timewords/time/arithmetic/unit-set'
import { checkUnitOrder, MONTHS, NANOSECONDS, type Unit, unitOption, YEARS } from '@timewords/time/units'
import type { HumanizeOptions } from './options'

/** The options that concern arithmetic, checked. */
export interface Plan extends Rules {
  largest: Unit | undefined
  smallest: Unit | undefined
  /** The `units` option, or the empty set. */
  listed: UnitSet
  /** Whether even an object is balanced. */
  balances: boolean
  zeros: NonNullable<HumanizeOptions['zeros']>
}

const ZEROS = ['omit', 'inner', 'keep'] as const

function listedUnits(names: unknown, largest = YEARS, smallest = NANOSECONDS): UnitSet {
  let units = 0
  if (Array.isArray(names)) for (const name of names) units |= only(unitOption('units', name ?? null) as Unit)
  units &= between(largest, smallest)
  return units || rejectOption('units', names, 'a list within largestUnit and smallestUnit')
}

export function planOf(options: HumanizeOptions, unitLengths: UnitLengths | undefined): Plan {
  let largest = unitOption('largestUnit', options.largestUnit)
  let smallest = unitOption('smallestUnit', options.smallestUnit)
  checkUnitOrder(largest, smallest)
  const listed = options.units === undefined ? 0 : listedUnits(options.units, largest, smallest)
  if (listed) {
    largest = largestIn(listed)
    smallest = smallestIn(listed)
  }
  const maxUnits = wholeNumber('maxUnits', options.maxUnits, 1)
  const approximate = flag('approximate', options.approximate) === true
  const endsEarly = smallest !== undefined || maxUnits !== undefined || approximate
  return {
    largest,
    smallest,
    listed,
    maxUnits,
    approximate,
    balances: flag('balance', options.balance) || endsEarly || largest !== undefined,
    keepDays: largest === undefined || largest > MONTHS,
    roundingMode: roundingOption(options.roundingMode) ?? 'halfExpand',
    fractionDigits:
      wholeNumber('fractionDigits', options.fractionDigits, 0, 9) ??
      (endsEarly ? 0 : DEFAULT_FRACTION_DIGITS),
    lengths: lengthsOf(options.unitLengths ?? unitLengths),
    zeros: oneOf('zeros', options.zeros, ZEROS) ?? 'omit',
  }
}
