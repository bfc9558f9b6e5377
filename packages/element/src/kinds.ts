import type { CallSettings, Core, DurationInput } from '@timewords/core'
import { fullDate } from '@timewords/live/dates'
import { durationText } from '@timewords/live/durations'
import { DURATION_OPTIONS, RELATIVE_OPTIONS } from '@timewords/live/generated/options'
import type { Label } from '@timewords/live/label'
import { readersOf } from '@timewords/live/moments'
import { relativeLabel } from '@timewords/live/relative'
import { durationInLongWords, inLongWords } from '@timewords/live/spoken'
import { timerLabel } from '@timewords/live/timers'
import type { ParseMethods } from '@timewords/plugin-parse'
import type { DurationProperties, RelativeProperties } from './types'

/** A label, and the attributes that the element gets unless its author has set them. */
export interface ElementLabel extends Label {
  title?: string
  role?: string
}

/** What sets one element apart from the other. */
export interface Kind<Properties extends CallSettings> {
  properties: readonly string[]
  /** Nothing if the element has no value. */
  labelOf(core: Core, properties: Properties): ElementLabel | undefined
  /** The properties that give the same value in long words. */
  inLongWords(properties: Properties): Properties
}

export const RELATIVE: Kind<RelativeProperties> = {
  properties: ['datetime', 'spoken', ...RELATIVE_OPTIONS],
  inLongWords,
  labelOf: (core, { datetime, ...options }) =>
    datetime == null
      ? undefined
      : { ...relativeLabel(core, datetime, options), title: fullDate(core, datetime, options) },
}

/** Text that is in none of the machine's forms may be English, if the core has the parser. */
function parsed(core: Core, value: DurationInput): DurationInput {
  try {
    if (typeof value === 'string') readersOf(core)?.duration(value, undefined)
    return value
  } catch {
    if (!('tryParseDuration' in core)) return value
    const result = (core as Core<ParseMethods>).tryParseDuration(value as string, { locale: 'en' })
    return result.ok ? result.value : value
  }
}

export const DURATION: Kind<DurationProperties> = {
  properties: ['value', 'since', 'to', 'upTo', 'spoken', ...DURATION_OPTIONS],
  inLongWords: durationInLongWords,
  labelOf(core, { value, since, to, upTo, ...options }) {
    if (since != null && to != null) value ??= { start: since, end: to }
    if (value != null)
      return {
        options,
        textAt: () =>
          durationText(core, parsed(core, value), {
            ...options,
            upTo: upTo == null ? undefined : parsed(core, upTo),
          }),
      }
    const moment = since ?? to
    return moment == null ? undefined : { ...timerLabel(core, moment, options, moment === to), role: 'timer' }
  },
}
