import type { Fields } from '@timewords/time/read-duration'
import { largestIn, withoutLargest } from '@timewords/time/unit-set'
import { type Lexicon, SPACE } from './lexicon'
import { isDigit } from './read-number'

/** With these limits, no sum can leave the range of durations. */
const MAX_COUNT = 1e8
const MAX_LENGTH = 64

const isLowerCase = (code: number) => code >= 0x61 && code <= 0x7a

/**
 * A short cut for what most text is: whole numbers, each with a lower-case unit that has one meaning, as in "3d 8h".
 * It gives nothing for any other text, and the full reader then takes over.
 */
export function readShorthand(text: string, lexicon: Lexicon): Fields | undefined {
  const { length } = text
  if (length === 0 || length > MAX_LENGTH) return undefined
  const fields = [0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
  for (let index = 0; index < length; ) {
    const start = index
    let count = 0
    while (index < length && isDigit(text.charCodeAt(index)))
      count = count * 10 + text.charCodeAt(index++) - 0x30
    if (index === start || index === length || count > MAX_COUNT) return undefined
    if (text.charCodeAt(index) === SPACE) index++

    let node: Lexicon | undefined = lexicon
    while (node && index < length && isLowerCase(text.charCodeAt(index)))
      node = node.next[text.charCodeAt(index++)]
    const word = node?.word
    const units = word && !word.joins ? word.local | word.english : 0
    if (!units || withoutLargest(units)) return undefined
    fields[largestIn(units)] += count
    if (index < length && text.charCodeAt(index) === SPACE) index++
  }
  return fields
}
