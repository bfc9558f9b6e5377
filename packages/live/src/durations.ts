import type { Core, DurationInput, MomentInput } from '@timewords/core'
import { contextOf } from '@timewords/core/core'
import { invalid } from '@timewords/core/errors'
import type { ClockOptions } from '@timewords/plugin-clock'
import type { HumanizeOptions } from '@timewords/plugin-humanize'
import { withPlugin } from './cores'
import type { Label } from './label'
import { momentOf } from './moments'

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
  const { clock, formatDuration } = withPlugin(core, 'clock')
  return format === 'clock' ? clock(value, options as ClockOptions) : formatDuration(value, format, options)
}

/** The time since a moment, or until it. */
export interface Timer extends Label {
  durationAt(now: number): DurationInput
  /** How to write that duration. */
  style: DurationOptions
}

/**
 * Counts up from a moment or down to it, and is zero on its other side. A countdown rounds up, so that zero shows
 * when the time is up and not before; a stopwatch rounds down. Words stop at seconds, as a clock does.
 */
export function timerLabel(
  core: Core,
  value: MomentInput,
  options: DurationOptions,
  countsDown: boolean,
): Timer {
  const moment = momentOf(core, value, options)
  if (!moment) contextOf(core).report(invalid('date', value, 'a valid Date, epoch milliseconds or ISO 8601'))
  const style: DurationOptions = { ...options }
  style.roundingMode ??= countsDown ? 'ceil' : 'trunc'
  if ((style.format ?? 'words') === 'words' && !style.units) style.smallestUnit ??= 'seconds'
  const epochMs = moment?.epochMs ?? NaN
  // Months and years have a length only between two moments. Else milliseconds do, which the mini plugin takes too.
  const hasMonths = /year|month/.test(`${[style.largestUnit, style.smallestUnit, style.units]}`)
  function durationAt(now: number) {
    const [start, end] = countsDown ? [now, epochMs] : [epochMs, now]
    return hasMonths && start < end ? { start, end } : Math.max(0, end - start)
  }
  return {
    moment,
    options,
    style,
    durationAt,
    textAt: (source, now) => (moment ? durationText(source, durationAt(now), style) : ''),
    isOverAt: (now) => countsDown && now >= epochMs,
  }
}

export const elapsedLabel = (core: Core, since: MomentInput, options: DurationOptions): Timer =>
  timerLabel(core, since, options, false)

/** A countdown is a clock unless it is told otherwise. */
export const countdownLabel = (core: Core, to: MomentInput, options: DurationOptions): Timer =>
  timerLabel(core, to, { ...options, format: options.format ?? 'clock' }, true)
