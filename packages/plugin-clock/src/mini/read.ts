import type { Context } from '@timewords/core'
import { invalid, requirePlugin, show } from '@timewords/core/errors'
import { mayBeReadable, type RequireFull } from '@timewords/core/mini'
import { MILLISECONDS, UNIT_MS, unitNamed, WEEKS } from '@timewords/time/units'

export const requireFull: RequireFull = (name, value) =>
  requirePlugin(`${name} ${show(value)}`, 'the full timewords/clock')

/** Up to this size, a number keeps all its digits when it is divided. */
const MAX_HUNDREDTHS = 1e15

/** The total of plain fields. They are added in hundredths of a millisecond, which is exact. */
function totalOf(fields: object): number {
  let hundredths = 0
  for (const name in fields) {
    const unit = unitNamed(name)
    const count: number = fields[name as never] ?? 0
    const scaled = typeof count === 'number' && Math.round(count * 100)
    if (Number.isNaN(scaled)) return NaN
    hundredths += +scaled * UNIT_MS[unit]
    const isPlain = unit >= WEEKS && unit <= MILLISECONDS && +scaled / 100 === count
    if (!isPlain || Math.abs(hundredths) > MAX_HUNDREDTHS) requireFull('duration', fields)
  }
  return hundredths / 100
}

/** A bad value is reported, and counts as zero. */
export function millisecondsOf(context: Context, value: unknown): number {
  const total = value?.constructor?.name === 'Object' ? totalOf(value) : value
  if (typeof total === 'number' && Math.abs(total) < 2 ** 53) return total
  if (mayBeReadable(total)) requireFull('duration', value)
  context.report(invalid('duration', value, 'milliseconds'))
  return 0
}
