import type { Core, DurationInput } from '@timewords/core'
import { rejectOption } from '@timewords/core/errors'
import type { ClockOptions } from '@timewords/plugin-clock'
import type { HumanizeOptions } from '@timewords/plugin-humanize'
import { withPlugin } from './cores'

/** The options of `humanize` and `clock`, and `format`, which chooses between them. */
export interface DurationOptions extends HumanizeOptions, Pick<ClockOptions, 'pad'> {
  /**
   * How to show the duration: `'words'`, `'clock'`, or a template for `formatDuration` such as `'h[h] mm'`.
   * Default: `'clock'` for a countdown, otherwise `'words'`.
   */
  format?: 'words' | 'clock' | (string & {}) | undefined
  /**
   * The largest unit to use. Default: days, or a larger unit if a fixed duration has one. A clock starts with hours
   * if there are any, and otherwise with minutes.
   */
  largestUnit?: HumanizeOptions['largestUnit']
  /**
   * The smallest unit to use. Anything smaller is rounded. Default: `'seconds'`. A fixed duration in words uses the
   * smallest unit that it needs.
   */
  smallestUnit?: HumanizeOptions['smallestUnit']
  /**
   * How to round the last unit. Default: `'ceil'` for a countdown, `'trunc'` for elapsed time, and `'halfExpand'`
   * for a fixed duration.
   */
  roundingMode?: HumanizeOptions['roundingMode']
}

/** The options of a label that shows a fixed duration. */
export interface FixedDurationOptions extends DurationOptions {
  /**
   * Show a range from the value to this duration: "25–35 minutes". The core needs the full `humanize` plugin.
   * Default: no range.
   */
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
