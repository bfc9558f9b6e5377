import { type ErrorCode, TimewordsError } from '@timewords/core'
import { show } from '@timewords/core/errors'
import { limitLength } from '@timewords/core/limits'
import { type Folded, fold, originOf } from './fold'

/** The text being read, as it was given and as it was folded. */
export interface Input {
  original: string
  folded: Folded
}

/** The stretch of a text from `start` to `end`, ready to be read. Its positions lead back into the whole. */
export function inputOf(
  original: string,
  digits: readonly string[],
  start = 0,
  end = original.length,
): Input {
  const folded = fold(original.slice(start, end), digits)
  if (start === 0) return { original, folded }
  const origins = Array.from(
    { length: folded.text.length + 1 },
    (_, index) => start + originOf(folded, index),
  )
  return { original, folded: { text: folded.text, origins } }
}

/** What the user wrote between two positions of the folded text. */
export function written({ original, folded }: Input, start: number, end: number): string {
  return original.slice(originOf(folded, start), originOf(folded, end))
}

/** Throws for an error at a position of the folded text. `problem` says what is wrong and how to fix it. */
export function fail(input: Input, code: ErrorCode, position: number, problem: string): never {
  const index = originOf(input.folded, position)
  throw new TimewordsError(code, `Cannot read ${show(input.original)} at index ${index}: ${problem}.`, {
    index,
  })
}

/** Checks what was given to a parser, before any work is spent on it. */
export function textOf(value: unknown): string {
  if (typeof value === 'string') return limitLength('text', value)
  throw new TimewordsError('syntax', `Cannot read ${show(value)}: pass a string.`, { index: 0 })
}

export function matchAt(pattern: RegExp, text: string, index: number): RegExpExecArray | null {
  pattern.lastIndex = index
  return pattern.exec(text)
}
