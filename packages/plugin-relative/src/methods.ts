import type { Context, Part } from '@timewords/core'
import { optionsOf } from '@timewords/core/options'
import { literal } from '@timewords/words/text/phrases'
import { calendar as calendarText, capitalizeDay } from './calendar'
import type { CalendarOptions, RelativeOptions } from './options'
import { relativeTime } from './relative'

export function relative(this: Context, moment: unknown, options?: RelativeOptions): string {
  return relativeTime(this, moment, optionsOf(options), 'text')
}

export function relativeToParts(this: Context, moment: unknown, options?: RelativeOptions): Part[] {
  const result = relativeTime(this, moment, optionsOf(options), 'parts')
  return typeof result === 'string' ? literal(result) : result
}

export function calendar(this: Context, moment: unknown, given?: CalendarOptions): string {
  const options = optionsOf(given)
  const text = calendarText(this, moment, options)
  return options.capitalize ? capitalizeDay(this, options.locale, text) : text
}
