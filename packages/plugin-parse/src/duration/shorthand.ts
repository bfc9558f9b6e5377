import { largestIn, withoutLargest } from '@timewords/time/arithmetic/unit-set'
import type { Unit } from '@timewords/time/units'
import type { Fields } from '@timewords/time/values'
import { isDigit, isLowerCase, SPACE } from '../characters'
import type { Lexicon } from '../vocabulary/lexicon'

/** With these limits, no sum can leave the range of durations. */
const MAX_COUNT = 1e8
const MAX_LENGTH = 64

/** Units by their lower-case name, whose letters are the digits of a number in base 32: a key that needs no string. */
export type Shorthand = Map<number, Unit>

const withLetter = (key: number, code: number) => key * 32 + (code - 0x60)
/** Ten letters. A longer word's key would not be exact. */
const MAX_KEY = 32 ** 10

/** Collects the lower-case words that have one unit and no other meaning. */
export function shorthandOf({ word, next }: Lexicon, key = 0, found: Shorthand = new Map()): Shorthand {
  const units = word && !word.joins && !word.marksRange ? word.local | word.english : 0
  if (units && !withoutLargest(units) && key < MAX_KEY) found.set(key, largestIn(units))
  for (const [code, child] of next) if (isLowerCase(code)) shorthandOf(child, withLetter(key, code), found)
  return found
}

/**
 * A short cut for what most text is: whole numbers, each with a lower-case unit that has one meaning, as in "3d 8h".
 * It gives nothing for any other text, and the full reader then takes over.
 */
export function readShorthand(text: string, shorthand: Shorthand): Fields | undefined {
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

    let key = 0
    while (index < length && isLowerCase(text.charCodeAt(index)))
      key = withLetter(key, text.charCodeAt(index++))
    const unit = shorthand.get(key)
    if (unit === undefined) return undefined
    fields[unit] += count
    if (index < length && text.charCodeAt(index) === SPACE) index++
  }
  return fields
}
