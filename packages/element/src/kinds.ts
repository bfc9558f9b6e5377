import type { CallSettings, Core, DurationInput, MomentInput } from '@timewords/core'
import { clockOf, excusingLocale, quietly, withPlugin } from '@timewords/live/cores'
import { DURATION_OPTIONS, durationParts, machineDuration } from '@timewords/live/durations'
import { dateText, momentOf, RELATIVE_OPTIONS } from '@timewords/live/moments'
import { watchLabel } from '@timewords/live/scheduler'
import type { ParseMethods } from '@timewords/plugin-parse'
import { joinParts } from '@timewords/words/text/phrases'

/** Where an element's text goes. Nothing stands for a bad value. */
export type Show = (text: string | undefined, title?: string) => void

/** What sets one element apart from the other. */
export interface Kind {
  valueAttribute: string
  options: readonly string[]
  /** Shows the value. If it keeps doing so, it returns how to stop. */
  start(core: Core, value: unknown, options: CallSettings, show: Show): (() => void) | undefined
}

/** With the weekday and time where Intl has the language, and else the date from a table. */
function fullDate(core: Core, value: MomentInput, options: CallSettings, hasTime: boolean): string {
  let hasWords = true
  const absoluteFormat: Intl.DateTimeFormatOptions = hasTime
    ? { dateStyle: 'full', timeStyle: 'short' }
    : { dateStyle: 'full' }
  const text = dateText(
    excusingLocale(core, () => {
      hasWords = false
      return true
    }),
    value,
    { ...options, absoluteFormat },
  )
  return hasWords ? text : dateText(core, value, options)
}

export const RELATIVE: Kind = {
  valueAttribute: 'datetime',
  options: RELATIVE_OPTIONS,
  start(core, value, options, show) {
    const textAt = (source: Core, now: number) =>
      withPlugin(source, 'relative').relative(value as MomentInput, { ...options, now })
    const { present, isFixed } = clockOf(core, options)
    const now = present()
    const text = textAt(core, now)
    const moment = momentOf(core, value, options.timeZone)
    if (!moment) {
      show(undefined)
      return undefined
    }

    const quiet = quietly(core)
    const title = fullDate(quiet, value as MomentInput, options, moment.day === undefined)
    show(text, title)
    return isFixed
      ? undefined
      : watchLabel({ present, turningPoint: moment.epochMs, textAt: (at) => textAt(quiet, at) }, now, (at) =>
          show(textAt(quiet, at), title),
        )
  },
}

export const DURATION: Kind = {
  valueAttribute: 'value',
  options: DURATION_OPTIONS,
  start(core, given, options, show) {
    const isText = typeof given === 'string' && !machineDuration(core, given, options)
    const parsed = isText
      ? (core as Partial<ParseMethods>).tryParseDuration?.(given, { locale: 'en' })
      : undefined
    const value = (parsed?.ok ? parsed.value : given) as DurationInput
    const text = joinParts(durationParts(core, value, options))
    show(machineDuration(core, value, options) && text)
    return undefined
  },
}
