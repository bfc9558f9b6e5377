import type { CallSettings, Core, DurationInput, Part } from '@timewords/core'
import { contextOf } from '@timewords/core/core'
import type { ClockOptions } from '@timewords/plugin-clock'
import type { HumanizeOptions } from '@timewords/plugin-humanize'
import { lengthsOf } from '@timewords/time/arithmetic/unit-lengths'
import { wholeFields } from '@timewords/time/arithmetic/whole-fields'
import { writeIso } from '@timewords/time/arithmetic/write-iso'
import { readDuration } from '@timewords/time/read/duration'
import { withPlugin } from './cores'

/** The options of `humanize` and `clock`, and which of them to use. */
export interface DurationOptions extends HumanizeOptions, Pick<ClockOptions, 'pad'> {
  /** `'words'`, `'clock'`, or a template for `formatDuration` such as `'h[h] mm'`. */
  format?: 'words' | 'clock' | (string & {}) | undefined
}

export const DURATION_OPTIONS = [
  'locale',
  'timeZone',
  'now',
  'unitLengths',
  'format',
  'unitDisplay',
  'listStyle',
  'balance',
  'largestUnit',
  'smallestUnit',
  'units',
  'maxUnits',
  'roundingMode',
  'fractionDigits',
  'zeros',
  'approximate',
  'labels',
  'pad',
] as const satisfies (keyof DurationOptions)[]

/** Runs of ASCII, Arabic, Persian, Devanagari, Bengali or Burmese digits: those that locales use by default. */
const DIGITS = /([\d\u0660-\u0669\u06f0-\u06f9\u0966-\u096f\u09e6-\u09ef\u1040-\u1049]+)/

export function durationParts(core: Core, value: DurationInput, options: DurationOptions): Part[] {
  const { format = 'words' } = options
  if (format === 'words') return withPlugin(core, 'humanize').humanizeToParts(value, options)
  if (format === 'clock') return withPlugin(core, 'clock').clockToParts(value, options as ClockOptions)
  const pieces = withPlugin(core, 'clock').formatDuration(value, format, options).split(DIGITS)
  return pieces
    .map((text, index): Part => ({ type: index % 2 ? 'integer' : 'literal', value: text }))
    .filter((part) => part.value)
}

/** ISO 8601, for `<time dateTime>`. Nothing for a bad duration. */
export function machineDuration(core: Core, value: unknown, options: CallSettings): string | undefined {
  const { settings } = contextOf(core)
  try {
    const duration = readDuration(value, options.timeZone ?? settings.timeZone)
    return writeIso(wholeFields(duration, lengthsOf(options.unitLengths ?? settings.unitLengths)))
  } catch {
    return undefined
  }
}
