import type { UnitLengths } from '@timewords/core'
import { rejectOption } from '@timewords/core/errors'
import { times } from './rounding'

/** Each unit's length in nanoseconds. */
export type Lengths = readonly bigint[]

export const MILLISECOND_NS = 1_000_000n
const HOUR_NS = 3_600_000_000_000n

function lengthsFrom(hoursPerDay: number, daysPerWeek: number, daysPerMonth: number, daysPerYear: number) {
  const day = times(hoursPerDay, HOUR_NS)
  const calendar = [daysPerYear, daysPerMonth, daysPerWeek].map((days) => times(days, day))
  return [...calendar, day, HOUR_NS, 60_000_000_000n, 1_000_000_000n, MILLISECOND_NS, 1000n, 1n]
}

export const WHOLE: Lengths = /* @__PURE__ */ lengthsFrom(24, 7, 30, 365)
const AVERAGE: Lengths = /* @__PURE__ */ lengthsFrom(24, 7, 365.25 / 12, 365.25)

/** Checks the `unitLengths` setting. */
export function lengthsOf(setting: UnitLengths | undefined): Lengths {
  if (setting === undefined || setting === 'whole') return WHOLE
  if (setting === 'average') return AVERAGE
  if (setting && typeof setting === 'object') {
    const { hoursPerDay = 24, daysPerWeek = 7, daysPerMonth, daysPerYear, ...unknown } = setting
    const month = daysPerMonth ?? (daysPerYear ? daysPerYear / 12 : 30)
    const year = daysPerYear ?? (daysPerMonth ? daysPerMonth * 12 : 365)
    const usable = [hoursPerDay, daysPerWeek, month, year].every((size) => Number.isFinite(size) && size >= 1)
    if (usable && year > month * 11 && !Object.keys(unknown)[0]) {
      return lengthsFrom(hoursPerDay, daysPerWeek, month, year)
    }
  }
  return rejectOption(
    'unitLengths',
    setting,
    'whole, average or { hoursPerDay, daysPerWeek, daysPerMonth, daysPerYear }, each at least 1, with a year over 11 months',
  )
}
