import type { UnitLengths } from '@timewords/core'
import type { Amounts } from '@timewords/time/arithmetic/amounts'
import { only, type UnitSet } from '@timewords/time/arithmetic/unit-set'
import { DAY_MS, DAYS, HOURS, MILLISECONDS, MINUTES, SECONDS, type Unit } from '@timewords/time/units'
import type { HumanizeOptions } from './options'

/**
 * Dividing by constants is several times faster than by a table. The result's `units` are those that are not zero.
 */
function splitMilliseconds(milliseconds: number): Amounts {
  const length = Math.abs(milliseconds)
  const days = Math.floor(length / DAY_MS) | 0
  const time = (length - days * DAY_MS) | 0
  const hours = (time / 3_600_000) | 0
  const minutes = ((time / 60_000) | 0) % 60
  const seconds = ((time / 1000) | 0) % 60
  const rest = time % 1000
  const units =
    ifAny(days, DAYS) |
    ifAny(hours, HOURS) |
    ifAny(minutes, MINUTES) |
    ifAny(seconds, SECONDS) |
    ifAny(rest, MILLISECONDS)
  return { negative: milliseconds < 0, counts: [0, 0, 0, days, hours, minutes, seconds, rest], units }
}

const ifAny = (count: number, unit: Unit): UnitSet => (count ? only(unit) : 0)

/** Whether every option that concerns arithmetic is left at its default. */
function isDefaultPlan(options: HumanizeOptions, unitLengths: UnitLengths | undefined): boolean {
  return (
    unitLengths === undefined &&
    options.unitLengths === undefined &&
    options.largestUnit === undefined &&
    options.smallestUnit === undefined &&
    options.units === undefined &&
    options.maxUnits === undefined &&
    options.approximate === undefined &&
    options.balance === undefined &&
    options.roundingMode === undefined &&
    options.fractionDigits === undefined &&
    options.zeros === undefined
  )
}

/** The commonest call of all, spelt out: whole milliseconds, with no option that concerns arithmetic. Nothing for others. */
export function measureByShortcut(
  duration: unknown,
  options: HumanizeOptions,
  unitLengths: UnitLengths | undefined,
): Amounts | undefined {
  return duration && Number.isSafeInteger(duration) && isDefaultPlan(options, unitLengths)
    ? splitMilliseconds(duration as number)
    : undefined
}
