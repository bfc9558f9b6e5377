import type { RoundingMode } from '@timewords/core'
import { UNIT_MS, type Unit } from '../units'
import { type Count, fractionTimes, roundsUp } from './rounding'

const MILLISECOND_NS = 1e6

/**
 * The unsigned counts of a safe number of milliseconds, in all the units from `largest` to `smallest`, which are from
 * weeks down. The last one is rounded to `1 / scale`. Since they divide each other, plain numbers are exact.
 */
export function balanceMilliseconds(
  milliseconds: number,
  largest: Unit,
  smallest: Unit,
  maxUnits: number,
  mode: RoundingMode,
  scale: number,
): Count[] {
  const nanos = fractionTimes(milliseconds, MILLISECOND_NS)
  let length = Math.floor(Math.abs(milliseconds)) + Math.floor(nanos / MILLISECOND_NS)
  let first = largest
  while (UNIT_MS[first] > length) first++
  const last = Math.min(first + maxUnits - 1, smallest)

  const size = UNIT_MS[last]
  const whole = Math.floor(length / size)
  const rest = (length - whole * size) * MILLISECOND_NS + (nanos % MILLISECOND_NS)
  const step = (size * MILLISECOND_NS) / scale
  let steps = Math.floor(rest / step)
  if (roundsUp(rest - steps * step, step, mode, milliseconds < 0)) steps++
  length = (whole + Math.floor(steps / scale)) * size

  const counts: Count[] = [0, 0, 0, 0, 0, 0, 0, 0]
  for (let unit = largest; unit <= last; unit++) {
    const count = Math.floor(length / UNIT_MS[unit])
    counts[unit] = count
    length -= count * UNIT_MS[unit]
  }
  // As text, since a sum would have float noise.
  if (steps % scale) counts[last] = counts[last] + `${steps / scale}`.slice(1)
  return counts
}
