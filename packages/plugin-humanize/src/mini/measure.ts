import type { Context } from '@timewords/core'
import { invalid } from '@timewords/core/errors'
import { mayBeReadable } from '@timewords/core/mini'
import type { Checked } from '@timewords/core/options'
import type { Amounts } from '@timewords/time/arithmetic/amounts'
import type { Count } from '@timewords/time/arithmetic/rounding'
import { splitMilliseconds } from '@timewords/time/arithmetic/split-milliseconds'
import { between, nonZeroUnits, only } from '@timewords/time/arithmetic/unit-set'
import { checkUnitOrder } from '@timewords/time/unit-options'
import { DAYS, MILLISECONDS, SECONDS, UNIT_NAMES, unitNamed } from '@timewords/time/units'
import { type MINI_OPTIONS, requireFull } from './options'

/** A count that is in range and needs no rounding, or one that is plainly bad. */
const PLAIN_COUNT = /^-?\d{1,9}(\.\d\d?)?$|NaN/

/** Reads fields, which are printed as given. A bad value is reported, and counts as zero. */
function readFields(context: Context, value: unknown, needsBalance?: unknown): Amounts {
  let counts: Count[] = []
  let sign = NaN
  if (value?.constructor?.name === 'Object' && !needsBalance) {
    sign = 0
    for (const name in value) {
      const unit = unitNamed(name)
      const count = value[name as never] ?? 0
      const isPlain = typeof count === 'number' && PLAIN_COUNT.test(count as never) && !(count * sign < 0)
      if (unit < 0 || counts[unit] || !isPlain) requireFull('duration', value)
      sign += count
      counts[unit] = Math.abs(count)
    }
  } else if (mayBeReadable(value)) requireFull('duration', value)
  // What is left, such as text without a digit, is no duration for the full plugin either.
  if (Number.isNaN(sign)) {
    context.report(invalid('duration', value, 'milliseconds'))
    counts = []
  }
  const nonZero = nonZeroUnits(counts)
  return { negative: sign < 0, counts, nonZero, units: nonZero }
}

/** All the arithmetic of the mini `humanize`. The `units` of the result are exactly those to print. */
export function measure(context: Context, value: unknown, options: Checked<typeof MINI_OPTIONS>): Amounts {
  const { largestUnit, smallestUnit, maxUnits, roundingMode = 'halfExpand' } = options
  checkUnitOrder(largestUnit, smallestUnit)
  const largest = largestUnit ?? DAYS
  const smallest = smallestUnit ?? MILLISECONDS
  for (const unit of [largest, smallest])
    if (unit < DAYS || unit > MILLISECONDS) requireFull('unit', UNIT_NAMES[unit])
  if (typeof context.settings.unitLengths === 'object')
    requireFull('unitLengths', context.settings.unitLengths)

  const limitsUnits = largestUnit || smallestUnit || maxUnits
  const isMilliseconds = typeof value === 'number' && Math.abs(value) < 2 ** 53
  let amounts = isMilliseconds
    ? splitMilliseconds(value, between(largest, smallest), {
        roundingMode,
        maxUnits,
        fractionDigits: smallestUnit || maxUnits ? 0 : 2,
      })
    : readFields(context, value, limitsUnits)
  if (isMilliseconds && value && !amounts.nonZero && !limitsUnits) {
    // As in the full plugin, what is too small for milliseconds is written in smaller units.
    const nanoseconds = Math.sign(value) * Math.round(Math.abs(value) * 1e6)
    amounts = readFields(context, {
      microseconds: Math.trunc(nanoseconds / 1000),
      nanoseconds: nanoseconds % 1000,
    })
  }
  amounts.units = amounts.nonZero || only(smallestUnit ?? Math.max(largest, SECONDS))
  return amounts
}
