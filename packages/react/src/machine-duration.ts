import type { CallSettings, Core } from '@timewords/core'
import { readersOf, zoneNameOf } from '@timewords/live/moments'
import { DAYS, HOURS, MINUTES, SECOND_MS, UNIT_MS, type Unit, unitNamed, WEEKS } from '@timewords/time/units'
import type { Duration, Fields } from '@timewords/time/values'

/** For `humanize/mini`, which provides no reader, and takes only milliseconds and plain fields. */
function readPlainDuration(value: unknown): Duration {
  if (typeof value === 'number') return value
  const fields: Fields = []
  for (const [name, count] of Object.entries(value as object)) {
    const unit = unitNamed(name)
    if (unit < 0) return NaN
    if (count != null) fields[unit] = (fields[unit] ?? 0) + Number(count)
  }
  return typeof value === 'object' ? { fields, asGiven: true } : NaN
}

/** A duration's milliseconds, NaN if it has months or years, and the largest unit to write them in. */
function lengthOf(duration: Duration): { milliseconds: number; largest: Unit } {
  if (typeof duration === 'number') return { milliseconds: duration, largest: DAYS }
  if ('start' in duration)
    return { milliseconds: duration.end.epochMs - duration.start.epochMs, largest: DAYS }
  const { fields, asGiven } = duration
  const milliseconds = fields.reduce<number>(
    (sum, count, unit) => (count ? sum + (unit < WEEKS ? NaN : count * UNIT_MS[unit]) : sum),
    0,
  )
  return { milliseconds, largest: asGiven ? fields.findIndex(Boolean) : DAYS }
}

/**
 * For `<time dateTime>`. HTML's durations are narrower than ISO 8601's: they have no sign, years, months or weeks,
 * and at most three decimals. Nothing for a duration that HTML cannot write, or a bad one.
 */
export function machineDuration(core: Core, value: unknown, options: CallSettings): string | undefined {
  let length: ReturnType<typeof lengthOf>
  try {
    length = lengthOf((readersOf(core)?.duration ?? readPlainDuration)(value, zoneNameOf(core, options)))
  } catch {
    return undefined
  }
  const { milliseconds, largest } = length
  if (!(milliseconds >= 0 && milliseconds <= Number.MAX_SAFE_INTEGER)) return undefined

  let rest = Math.round(milliseconds)
  function take(unit: Unit, letter: string) {
    const count = unit < largest ? 0 : Math.floor(rest / UNIT_MS[unit])
    rest -= count * UNIT_MS[unit]
    return count ? count + letter : ''
  }
  const days = take(DAYS, 'D')
  const time = take(HOURS, 'H') + take(MINUTES, 'M') + (rest ? `${rest / SECOND_MS}S` : '')
  return days || time ? `P${days}${time && `T${time}`}` : 'PT0S'
}
