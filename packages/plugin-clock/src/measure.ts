import type { Context, RoundingMode } from '@timewords/core'
import { balanceExactly } from '@timewords/time/arithmetic/balance'
import { type Count, fractionTimes, roundingOption, roundsUp } from '@timewords/time/arithmetic/rounding'
import { lengthsOf, WHOLE } from '@timewords/time/arithmetic/unit-lengths'
import { largestIn, smallestIn, type UnitSet, withoutLargest } from '@timewords/time/arithmetic/unit-set'
import { durationOrZero } from '@timewords/time/read/bad-value'
import { MONTHS, UNIT_MS } from '@timewords/time/units'
import type { TemplateOptions } from './options'

/** Whole counts of the units, and the decimals of the smallest as a whole number. */
interface Reading {
  negative: boolean
  counts: Count[]
  decimals: number
}

/** Leaves room to round up and still be exact. */
const MAX_QUICK_MS = 2 ** 52

/** A clock's units divide each other and are all shown, so it needs little of the general quick path, and ships none. */
function measureQuickly(milliseconds: number, units: UnitSet, step: number, mode: RoundingMode): Reading {
  const length = Math.floor(Math.abs(milliseconds)) + fractionTimes(milliseconds, 1e6) / 1e6
  const remainder = length % step
  let rest = length - remainder + (roundsUp(remainder, step, mode, milliseconds < 0) ? step : 0)
  const negative = milliseconds < 0 && rest > 0
  const counts = [0, 0, 0, 0, 0, 0, 0, 0]
  for (let left = units; left; left = withoutLargest(left)) {
    const unit = largestIn(left)
    counts[unit] = Math.floor(rest / UNIT_MS[unit])
    rest -= counts[unit] * UNIT_MS[unit]
  }
  return { negative, counts, decimals: rest / step }
}

/** Measures a value in `units`, with exactly `fractionDigits` decimals of the smallest. */
export function measure(
  context: Context,
  value: unknown,
  units: UnitSet,
  fractionDigits: number,
  options: TemplateOptions,
): Reading {
  const roundingMode = roundingOption(options.roundingMode) ?? 'halfExpand'
  const lengths = lengthsOf(options.unitLengths ?? context.settings.unitLengths)
  const duration = durationOrZero(context, value, options.timeZone)
  const last = smallestIn(units)
  const step = UNIT_MS[last] / 10 ** fractionDigits
  const nests = lengths === WHOLE && largestIn(units) > MONTHS && step % 1 === 0
  if (nests && typeof duration === 'number' && Math.abs(duration) < MAX_QUICK_MS)
    return measureQuickly(duration, units, step, roundingMode)

  const { negative, counts } = balanceExactly(duration, units, { roundingMode, fractionDigits, lengths })
  const [whole, decimals = ''] = String(counts[last]).split('.')
  counts[last] = whole === '0' ? 0 : whole
  return { negative, counts, decimals: Number(decimals.padEnd(fractionDigits, '0')) }
}
