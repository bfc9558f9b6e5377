import type { Context } from '@timewords/core'
import { invalid } from '@timewords/core/errors'
import { balanceMilliseconds } from '@timewords/time/arithmetic/balance-milliseconds'
import type { Count } from '@timewords/time/arithmetic/rounding'
import { SECONDS, type Unit, unitNamed } from '@timewords/time/units'
import { type HumanizeMiniOptions, refuse } from './options'

/** A count that is in range and needs no rounding, or one that is plainly bad. */
const PLAIN_COUNT = /^-?\d{1,9}(\.\d\d?)?$|NaN/

/** Unsigned counts by unit, a number with their sign, and the unit that zero is said in. */
export type Measured = [counts: Count[], sign: number, zeroUnit: Unit]

/** All the arithmetic of the mini `humanize`. */
export function measure(context: Context, value: unknown, options: HumanizeMiniOptions): Measured {
  const { largestUnit, smallestUnit, maxUnits, roundingMode = 'halfExpand' } = options
  const largest = unitNamed(largestUnit ?? 'day')
  const smallest = unitNamed(smallestUnit ?? 'millisecond')
  if (largest > smallest) refuse('smallestUnit', smallestUnit)
  if (typeof context.settings.unitLengths === 'object') refuse('settings', context.settings)

  let counts: Count[] = []
  let sign = NaN
  if (typeof value === 'number' && Math.abs(value) < 2 ** 53) {
    sign = value
    counts = balanceMilliseconds(
      value,
      largest,
      smallest,
      maxUnits ?? Infinity,
      roundingMode,
      smallestUnit || maxUnits ? 1 : 100,
    )
  } else if (value?.constructor?.name === 'Object' && !(largestUnit || smallestUnit || maxUnits)) {
    sign = 0
    for (const name in value) {
      const unit = unitNamed(name)
      const count = value[name as never] ?? 0
      const isPlain = typeof count === 'number' && PLAIN_COUNT.test(count as never) && !(count * sign < 0)
      if (unit < 0 || counts[unit] || !isPlain) refuse('duration', value)
      sign += count
      counts[unit] = Math.abs(count)
    }
  } else if (value && (typeof value === 'object' || /\d/.test(value as string))) refuse('duration', value)
  // What is left, such as text without a digit, is no duration for the full plugin either.
  if (Number.isNaN(sign)) {
    context.report(invalid('duration', value, 'milliseconds'))
    counts = []
  }
  return [counts, sign, smallestUnit ? smallest : Math.max(largest, SECONDS)]
}
