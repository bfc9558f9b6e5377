import type { Core, DurationFields, DurationInput, MomentInput } from '@timewords/core'
import { contextOf } from '@timewords/core/core'
import { invalid } from '@timewords/core/errors'
import { zoneOf } from '@timewords/plugin-relative/mini/read'
import { zoneNameIn } from '@timewords/time/read/carried-zone'
import { calendarLength } from './calendar-days'
import { type DurationOptions, durationText } from './durations'
import type { Label } from './label'
import { momentOf, zoneNameOf } from './moments'

/** The time since a moment, or until it. */
export interface Timer extends Label {
  /** What to give a full plugin. */
  durationAt(now: number): DurationInput
  /** How to write that duration. */
  style: DurationOptions
}

/** A countdown rounds up, so that zero shows when the time is up and not before; a stopwatch rounds down. */
function styleOf(options: DurationOptions, countsDown: boolean): DurationOptions {
  const style = { ...options }
  style.format ??= 'words'
  style.roundingMode ??= countsDown ? 'ceil' : 'trunc'
  if (style.format === 'words' && !style.units) {
    // Words stop at seconds, as a clock does. They start at days, unless a larger unit was asked for.
    style.smallestUnit ??= 'seconds'
    if (!/year|month/.test(style.smallestUnit))
      style.largestUnit ??= /week/.test(style.smallestUnit) ? 'weeks' : 'days'
  }
  return style
}

/** Whether the largest unit has a length only between two moments. With `unitLengths`, days have the length given. */
function needsCalendar(core: Core, style: DurationOptions): boolean {
  const {
    format,
    largestUnit,
    smallestUnit,
    units,
    unitLengths = contextOf(core).settings.unitLengths,
  } = style
  const names = `${[largestUnit, smallestUnit, units]}`
  const isTemplate = format !== 'words' && format !== 'clock'
  return (
    /year|month/.test(names) || (typeof unitLengths !== 'object' && (isTemplate || /week|day/.test(names)))
  )
}

/** Writes a `calendarLength` with a mini plugin. */
function miniText(core: Core, length: number | DurationFields, style: DurationOptions): string {
  if (typeof length === 'number') return durationText(core, length, style)
  // Neither plugin may balance these fields, or their 24 hours would become a day.
  const asGiven = { ...style, largestUnit: undefined, smallestUnit: undefined, maxUnits: undefined }
  if (style.format === 'words') return durationText(core, length, asGiven)
  const { days = 0, ...time } = length
  const [daysText] = durationText(core, { days }, style).split(':')
  return `${daysText}:${durationText(core, time, { ...style, largestUnit: 'hours' })}`
}

/** Counts up from a moment or down to it, and is zero on its other side. Days and longer units are those of the calendar. */
export function timerLabel(
  core: Core,
  value: MomentInput,
  options: DurationOptions,
  countsDown: boolean,
): Timer {
  const moment = momentOf(core, value, options)
  if (!moment) contextOf(core).report(invalid('date', value, 'a valid Date, epoch milliseconds or ISO 8601'))
  const style = styleOf(options, countsDown)
  const isOnCalendar = needsCalendar(core, style)
  const epochMs = moment?.epochMs ?? NaN

  function durationAt(now: number): DurationInput {
    const length = Math.max(0, countsDown ? epochMs - now : now - epochMs)
    if (!isOnCalendar || !length) return length
    // The value itself, since it may carry the zone to count in.
    return countsDown ? { start: now, end: value } : { start: value, end: now }
  }

  function textAt(source: Core, now: number): string {
    if (!moment) return ''
    const duration = durationAt(now)
    const isFull = (style.format === 'words' ? 'humanizeToParts' : 'clockToParts') in source
    if (isFull || typeof duration === 'number') return durationText(source, duration, style)
    // A mini plugin takes no `{ start, end }`.
    const zone = zoneOf(zoneNameOf(core, style) ?? (zoneNameIn(Object(value)) as string | undefined))
    return miniText(
      source,
      calendarLength(Math.min(epochMs, now), Math.max(epochMs, now), zone, style),
      style,
    )
  }

  return { moment, options, style, durationAt, textAt, isOverAt: (now) => countsDown && now >= epochMs }
}

export const elapsedLabel = (core: Core, since: MomentInput, options: DurationOptions): Timer =>
  timerLabel(core, since, options, false)

/** A countdown is a clock unless it is told otherwise. */
export const countdownLabel = (core: Core, to: MomentInput, options: DurationOptions): Timer =>
  timerLabel(core, to, { ...options, format: options.format ?? 'clock' }, true)
