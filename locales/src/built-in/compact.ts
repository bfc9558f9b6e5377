// The packed form of the built-in tables. The generator imports this file, so it must not import what that writes.
import type { PluralForms } from '@timewords/core'
import type { ListSeparators } from '@timewords/core/table'
import { UNIT_NAMES } from '@timewords/time/units'

export const CALENDAR_DEFAULTS = {
  dayPeriods: ['AM', 'PM'],
  firstDay: 1,
  /** The date alone; then, with # for that, the date with its year and with its weekday. */
  dates: ['{date} {month}', '# {year}', '{weekday} #'],
  time: '{hour:2}:{minute:2}',
  time24: '{hour:2}:{minute:2}',
  time12: '{hour12}:{minute:2} {dayPeriod}',
  dayAtTime: '{1} {0}',
}

/** What differs from the defaults. The months are left out where dates have the month's number. */
export type PackedCalendar = Partial<typeof CALENDAR_DEFAULTS> & { months?: string; weekdays: string }

export interface PackedNames {
  months: [short: string, narrow: string]
  /** Short and narrow, and then the two-letter form if it is not the short one. */
  weekdays: string[]
  standaloneMonths?: Record<string, string> | undefined
  eras: string
  /** Short, medium, long and full, where % is the long one. */
  dates: string
  /** Default `HH:mm`. */
  time?: string | undefined
  /** What stands between each of the dates and a time. Default: a space. */
  joints?: string | undefined
  minimalDays?: number
}

/** Expands "pair|middle|end", or one separator for all three. */
export function expandList(compact: string): ListSeparators {
  const [pair, middle = pair, end = pair] = compact.split('|')
  return { pair, start: middle, middle, end }
}

/**
 * Expands units written as "one|other|many;…" from years down, each the text after the number.
 * `frame` holds the rest of the phrase, with # for the number and its unit.
 */
export function expandUnits<Name extends string>(compact: string, frame = '#'): Record<Name, PluralForms> {
  const entries = compact.split(';').map((forms, unit) => {
    const [one, other = one, many = other] = forms.split('|').map((form) => frame.replace('#', `{0}${form}`))
    return [UNIT_NAMES[unit], { one, other, many }]
  })
  return Object.fromEntries(entries)
}
