import type { Core, DurationInput } from '@timewords/core'
import type { ClockOptions } from '@timewords/plugin-clock'
import type { HumanizeOptions } from '@timewords/plugin-humanize'
import { withPlugin } from './cores'

/** The options of `humanize` and `clock`, and which of them to use. */
export interface DurationOptions extends HumanizeOptions, Pick<ClockOptions, 'pad'> {
  /** `'words'`, `'clock'`, or a template for `formatDuration` such as `'h[h] mm'`. */
  format?: 'words' | 'clock' | (string & {}) | undefined
}

export function durationText(
  core: Core,
  value: DurationInput,
  { format = 'words', ...options }: DurationOptions,
): string {
  if (format === 'words') return withPlugin(core, 'humanize').humanize(value, options)
  if (format === 'clock') return withPlugin(core, 'clock').clock(value, options as ClockOptions)
  return withPlugin(core, 'clock', 'formatDuration').formatDuration(value, format, options)
}
