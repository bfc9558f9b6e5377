import type { Context } from '@timewords/core'
import { balance } from '@timewords/time/arithmetic/balance'
import { type Count, roundingOption } from '@timewords/time/arithmetic/rounding'
import { lengthsOf } from '@timewords/time/arithmetic/unit-lengths'
import { smallestIn, type UnitSet } from '@timewords/time/arithmetic/unit-set'
import { durationOrZero } from '@timewords/time/read/bad-value'
import type { TemplateOptions } from './options'

/** Whole counts of the units, and the decimals of the smallest as a whole number. */
interface Reading {
  negative: boolean
  counts: Count[]
  decimals: number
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
  const { negative, counts } = balance(duration, units, { roundingMode, fractionDigits, lengths })
  if (fractionDigits === 0) return { negative, counts, decimals: 0 }
  const last = smallestIn(units)
  const [whole, decimals = ''] = String(counts[last]).split('.')
  counts[last] = whole === '0' ? 0 : whole
  return { negative, counts, decimals: Number(decimals.padEnd(fractionDigits, '0')) }
}
