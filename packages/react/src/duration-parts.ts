import type { Core, DurationInput, Part } from '@timewords/core'
import { withPlugin } from '@timewords/live/cores'
import { durationText, type FixedDurationOptions } from '@timewords/live/durations'
import type { ClockOptions } from '@timewords/plugin-clock'

/** Runs of ASCII, Arabic, Persian, Devanagari, Bengali or Burmese digits: those that locales use by default. */
const DIGITS = /([\d\u0660-\u0669\u06f0-\u06f9\u0966-\u096f\u09e6-\u09ef\u1040-\u1049]+)/

/** A duration's text in parts, for labels that style them. The plain string is much quicker to make. */
export function durationParts(core: Core, value: DurationInput, given: FixedDurationOptions): Part[] {
  const { format = 'words', upTo, ...options } = given
  const hasParts = upTo === undefined
  if (hasParts && format === 'words')
    return withPlugin(core, 'humanize', 'humanizeToParts').humanizeToParts(value, options)
  if (hasParts && format === 'clock')
    return withPlugin(core, 'clock', 'clockToParts').clockToParts(value, options as ClockOptions)
  return durationText(core, value, given)
    .split(DIGITS)
    .map((text, index): Part => ({ type: index % 2 ? 'integer' : 'literal', value: text }))
}
