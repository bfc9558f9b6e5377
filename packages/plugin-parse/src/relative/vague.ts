import { show } from '@timewords/core/errors'
import { fail, type Input, written } from '@timewords/words/reading/input'
import type { Reader } from './reader'
import { isBoundary } from './separators'

/** Refuses a text with a word such as "soon" or "weekend". */
export function rejectVague({ dictionary }: Reader, input: Input): void {
  for (const word of dictionary.vague) {
    const start = input.folded.text.indexOf(word)
    const end = start + word.length
    if (start >= 0 && isBoundary(input, start) && isBoundary(input, end))
      fail(
        input,
        'syntax',
        start,
        `${show(written(input, start, end).trim())} does not name one day or time; give an exact one`,
      )
  }
}
