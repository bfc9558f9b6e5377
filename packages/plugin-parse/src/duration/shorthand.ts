import { MINUTES, type Unit, YEARS } from '@timewords/time/units'
import type { Fields } from '@timewords/time/values'
import { isDigit, isLowerCase, SPACE } from '../characters'
import { ENGLISH_UNITS } from '../vocabulary/english'

/** With these limits, no sum can leave the range of durations. */
const MAX_COUNT = 1e8
const MAX_LENGTH = 64

/** Units by their lower-case name, whose letters are the digits of a number in base 32: a key that needs no string. */
export type Shorthand = Map<number, Unit>

const withLetter = (key: number, code: number) => key * 32 + (code - 0x60)

/** The English names that pass a test. The key of one over ten letters long would not be exact. */
export function shorthandWhere(hasOneMeaning: (name: string) => boolean): Shorthand {
  const shorthand: Shorthand = new Map()
  ENGLISH_UNITS.forEach((names, unit) => {
    for (const name of names.split(' ')) {
      if (!/^[a-z]{1,10}$/.test(name) || !hasOneMeaning(name)) continue
      shorthand.set(
        [...name].reduce((key, letter) => withLetter(key, letter.charCodeAt(0)), 0),
        unit,
      )
    }
  })
  return shorthand
}

/**
 * A short cut for what most text is: whole numbers, each with a lower-case unit that has one meaning, as in "3d 8h".
 * It gives nothing for any other text, and the full reader then takes over.
 */
export function readShorthand(text: string, shorthand: Shorthand): Fields | undefined {
  const { length } = text
  if (length === 0 || length > MAX_LENGTH) return undefined
  const fields = [0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
  let previous: Unit | undefined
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
    // The "m" of "1y 6m" is in doubt.
    if (unit === undefined || (previous === YEARS && unit === MINUTES)) return undefined
    fields[unit] += count
    previous = unit
    if (index < length && text.charCodeAt(index) === SPACE) index++
  }
  return fields
}
