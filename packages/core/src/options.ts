import { rejectOption, TimewordsError } from './errors'

const NO_OPTIONS = {}
export const MAX_TEXT_LENGTH = 1000

/** A number is let through as "no options", so that `values.map(core.humanize)` works. */
export function optionsOf<Options extends object>(options: Options | undefined): Partial<Options> {
  if (options == null || typeof options === 'number') return NO_OPTIONS
  return typeof options === 'object' ? options : rejectOption('options', options, 'an object')
}

export function oneOf<Value>(name: string, value: Value | undefined, allowed: readonly Value[]) {
  if (value === undefined || allowed.includes(value)) return value
  return rejectOption(name, value, `one of ${allowed.join(', ')}`)
}

export function flag(name: string, value: boolean | undefined) {
  if (value === undefined || typeof value === 'boolean') return value
  return rejectOption(name, value, 'true or false')
}

export function wholeNumber(name: string, value: number | undefined, min: number, max = Infinity) {
  if (value === undefined || (value === Math.floor(value) && value >= min && value <= max)) return value
  return rejectOption(name, value, `a whole number from ${min} to ${max}`)
}

/** Refuses overlong text before any work is spent on it. */
export function limitLength(name: string, text: string): string {
  if (text.length <= MAX_TEXT_LENGTH) return text
  const message = `The ${name} has ${text.length} characters: use at most ${MAX_TEXT_LENGTH}.`
  throw new TimewordsError('too-long', message, { index: MAX_TEXT_LENGTH })
}

/** Checks a pattern or template. */
export function patternOf(name: string, value: unknown): string {
  return typeof value === 'string' ? limitLength(name, value) : rejectOption(name, value, 'a string')
}
