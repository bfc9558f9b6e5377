import type { Context, Part } from '@timewords/core'
import { optionsOf } from '@timewords/core/options'
import { measureValue } from '@timewords/time/read/bad-value'
import { clockFor } from './clock'
import type { ClockOptions, TemplateOptions } from './options'
import { formatDuration as fillTemplate } from './template'

export function clock(this: Context, duration: unknown, given?: ClockOptions): string {
  const options = optionsOf(given)
  const { measure, text } = clockFor(this, options)
  return text(measureValue(this, duration, options, measure))
}

export function clockToParts(this: Context, duration: unknown, given?: ClockOptions): Part[] {
  const options = optionsOf(given)
  const { measure, parts } = clockFor(this, options)
  return parts(measureValue(this, duration, options, measure))
}

export function formatDuration(
  this: Context,
  duration: unknown,
  template: string,
  options?: TemplateOptions,
): string {
  return fillTemplate(this, duration, template, optionsOf(options))
}
