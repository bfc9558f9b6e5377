import type { TimewordsError } from './errors'
import type { Settings } from './settings'

const MAX_CACHED_WARNINGS = 1000

/** Does what `onError` asks. `warned` holds the messages that this core has already printed. */
export function report(error: TimewordsError, onError: Settings['onError'], warned: Set<string>): void {
  if (onError === 'throw') throw error
  if (typeof onError === 'function') onError(error)
  else if (!warned.has(error.message)) {
    if (warned.size >= MAX_CACHED_WARNINGS) warned.clear()
    warned.add(error.message)
    console.warn(`timewords: ${error.message}`)
  }
}
