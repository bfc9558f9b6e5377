import type { Core, DurationInput } from '@timewords/core'
import { rejectOption } from '@timewords/core/errors'
import type { ClockOptions } from '@timewords/plugin-clock'
import type { HumanizeOptions } from '@timewords/plugin-humanize'
import { withPlugin } from './cores'

/** The options of `humanize` and `clock`, and which of them to use. */
export interface DurationOptions extends HumanizeOptions, Pick<ClockOptions, 'pad'> {
  /** `'words'`, `'clock'`, or a template for `formatDuration` such as `'h[h] mm'`. */
  format?: 'words' | 'clock' | (string & {}) | undefined
}

/** The options of a label that shows a given duration, and not a running one. */
export interface FixedDurationOptions extends DurationOptions {
  /** Shows the range from the value up to this duration: "25–35 minutes". The core needs the full `humanize` plugin. */
  upTo?: DurationInput | undefined
}

export function durationText(
  core: Core,
  value: DurationInput,
  { format = 'words', upTo, ...options }: FixedDurationOptions,
): string {
  if (upTo !== undefined) {
    if (format !== 'words') rejectOption('format', format, '"words" for a range')
    return withPlugin(core, 'humanize', 'humanizeRange').humanizeRange(value, upTo, options)
  }
  if (format === 'words') return withPlugin(core, 'humanize').humanize(value, options)
  if (format === 'clock') return withPlugin(core, 'clock').clock(value, options as ClockOptions)
  return withPlugin(core, 'clock', 'formatDuration').formatDuration(value, format, options)
}
