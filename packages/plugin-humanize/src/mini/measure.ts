import type { Context } from '@timewords/core'
import { invalid } from '@timewords/core/errors'
import { balanceMilliseconds } from '@timewords/time/arithmetic/balance-milliseconds'
import type { Count } from '@timewords/time/arithmetic/rounding'
import { SECONDS, unitNamed } from '@timewords/time/units'
import { type HumanizeMiniOptions, refuse } from './options'

/** A count that is in range and needs no rounding. */
const PLAIN_COUNT = /^-?\d{1,9}(\.\d\d?)?$/

/** The arithmetic of the mini `humanize`: the counts by unit, the sign, and the unit that zero is said in. */
export function measure(
  context: Context,
  value: unknown,
  options: HumanizeMiniOptions,
): [Count[], number, number] {
  const { largestUnit, smallestUnit, maxUnits, roundingMode = 'halfExpand' } = options
  const largest = unitNamed(largestUnit ?? 'day')
  const smallest = unitNamed(smallestUnit ?? 'millisecond')
  if (largest > smallest) refuse('options', options)
  if (typeof context.settings.unitLengths === 'object') refuse('settings', context.settings)

  let counts: Count[] = []
  let sign = 0
  if (typeof value === 'number' && Math.abs(value) < 2 ** 53) {
    sign = value
    counts = balanceMilliseconds(
      value,
      largest,
      smallest,
      maxUnits ?? 9,
      roundingMode,
      smallestUnit || maxUnits ? 1 : 100,
    )
  } else if (value?.constructor?.name === 'Object' && !(largestUnit || smallestUnit || maxUnits)) {
    for (const [name, count = 0] of Object.entries(value)) {
      const unit = unitNamed(name)
      if (unit < 0 || counts[unit] || !PLAIN_COUNT.test(count) || count * sign < 0) refuse('duration', value)
      sign += +count
      counts[unit] = Math.abs(count)
    }
  } else if (value && (typeof value === 'object' || /\d/.test(value as string))) refuse('duration', value)
  // Without a digit, it is no duration for the full plugin either.
  else context.report(invalid('duration', value, 'milliseconds'))
  return [counts, sign, smallestUnit ? smallest : Math.max(largest, SECONDS)]
}
