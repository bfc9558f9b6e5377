import { TimewordsError } from './errors'
import { TEXT } from './options'

export const MAX_TEXT_LENGTH = 1000

/** Refuses overlong text before any work is spent on it. */
export function limitLength(name: string, text: string): string {
  if (text.length <= MAX_TEXT_LENGTH) return text
  const message = `The ${name} has ${text.length} characters: use at most ${MAX_TEXT_LENGTH}.`
  throw new TimewordsError('too-long', message, { index: MAX_TEXT_LENGTH })
}

/** Checks a pattern or template. */
export const patternOf = (name: string, value: unknown): string =>
  limitLength(name, TEXT.check(value as string, name))
