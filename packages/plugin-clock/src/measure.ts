import type { Context } from '@timewords/core'
import { balance } from '@timewords/time/arithmetic/balance'
import { roundingOption } from '@timewords/time/arithmetic/rounding'
import { lengthsOf } from '@timewords/time/arithmetic/unit-lengths'
import { smallestIn, type UnitSet } from '@timewords/time/arithmetic/unit-set'
import { durationOrZero } from '@timewords/time/read/bad-value'
import type { TemplateOptions } from './options'

/** Whole counts of `units`, and exactly `fractionDigits` decimals of the smallest as a whole number. */
export function measure(
  context: Context,
  value: unknown,
  units: UnitSet,
  fractionDigits: number,
  options: TemplateOptions,
) {
  const rules = {
    roundingMode: roundingOption(options.roundingMode) ?? 'halfExpand',
    fractionDigits,
    lengths: lengthsOf(options.unitLengths ?? context.settings.unitLengths),
  }
  const { negative, counts } = balance(durationOrZero(context, value, options.timeZone), units, rules)
  if (fractionDigits === 0) return { negative, counts, decimals: 0 }
  const [whole, decimals = ''] = String(counts[smallestIn(units)]).split('.')
  counts[smallestIn(units)] = whole === '0' ? 0 : whole
  return { negative, counts, decimals: Number(decimals.padEnd(fractionDigits, '0')) }
}
