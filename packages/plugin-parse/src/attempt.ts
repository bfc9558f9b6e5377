import { TimewordsError } from '@timewords/core'

/** An error in the text, which has a position, as opposed to one in the options. */
export type ParseError = TimewordsError & { index: number }

/** The result of `read`, or the parse error that it threw. A bad option is still thrown. */
export function attempt<Result>(read: () => Result): Result | ParseError {
  try {
    return read()
  } catch (error) {
    if (error instanceof TimewordsError && error.index !== undefined) return error as ParseError
    throw error
  }
}
