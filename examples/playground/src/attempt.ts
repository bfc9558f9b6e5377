import { TimewordsError } from 'timewords'

/** Runs a call to the library, and returns its error instead of throwing it. */
export function attempt<Value>(call: () => Value): { value?: Value; error?: TimewordsError } {
  try {
    return { value: call() }
  } catch (error) {
    if (error instanceof TimewordsError) return { error }
    throw error
  }
}
