import { MILLISECONDS, MINUTES, UNIT_MS, type Unit, WEEKS, YEARS } from '@timewords/time/units'
import type { Fields } from '@timewords/time/values'
import { isDigit, isLowerCase, SPACE } from '../characters'
import { ENGLISH_UNITS } from '../vocabulary/english'

/** With these limits, no sum can leave the range of durations. */
const MAX_COUNT = 1e8
const MAX_LENGTH = 64

/** Units by their lower-case name, whose letters are the digits of a number in base 32: a key that needs no string. */
export type Shorthand = Map<number, Unit>

const appendLetter = (key: number, code: number) => key * 32 + (code - 0x60)

/** The English names that pass a test. The key of one over ten letters long would not be exact. */
export function shorthandWhere(hasOneMeaning: (name: string) => boolean): Shorthand {
  const shorthand: Shorthand = new Map()
  ENGLISH_UNITS.forEach((names, unit) => {
    for (const name of names.split(' ')) {
      if (!/^[a-z]{1,10}$/.test(name) || !hasOneMeaning(name)) continue
      shorthand.set(
        [...name].reduce((key, letter) => appendLetter(key, letter.charCodeAt(0)), 0),
        unit,
      )
    }
  })
  return shorthand
}

/**
 * A fast path for the most common text: whole numbers, each with a lower-case unit that has one meaning, as in "3d 8h".
 * It adds the counts to `fields`. Without those it returns the milliseconds, if all units are from weeks to milliseconds.
 * It gives NaN for any other text, and the full reader then takes over.
 */
function scanShorthand(text: string, shorthand: Shorthand, fields?: number[]): number {
  const { length } = text
  if (length === 0 || length > MAX_LENGTH) return NaN
  let milliseconds = 0
  let previous: Unit | undefined
  for (let index = 0; index < length; ) {
    const start = index
    let count = 0
    while (index < length && isDigit(text.charCodeAt(index)))
      count = count * 10 + text.charCodeAt(index++) - 0x30
    if (index === start || index === length || count > MAX_COUNT) return NaN
    if (text.charCodeAt(index) === SPACE) index++

    let key = 0
    while (index < length && isLowerCase(text.charCodeAt(index)))
      key = appendLetter(key, text.charCodeAt(index++))
    const unit = shorthand.get(key)
    // The "m" of "1y 6m" is ambiguous.
    if (unit === undefined || (previous === YEARS && unit === MINUTES)) return NaN
    if (fields) fields[unit] += count
    else milliseconds += unit < WEEKS || unit > MILLISECONDS ? NaN : count * UNIT_MS[unit]
    previous = unit
    if (index < length && text.charCodeAt(index) === SPACE) index++
  }
  return milliseconds <= Number.MAX_SAFE_INTEGER ? milliseconds : NaN
}

export function readShorthand(text: string, shorthand: Shorthand): Fields | undefined {
  const fields = [0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
  return scanShorthand(text, shorthand, fields) >= 0 ? fields : undefined
}

let english: Shorthand | undefined
let shared: Shorthand | undefined

export const englishShorthand = (): Shorthand => (english ??= shorthandWhere(() => true))

/** The shorthand that is safe in other languages: "m" is often months, and "y" a conjunction. */
export const sharedShorthand = (): Shorthand =>
  (shared ??= shorthandWhere((name) => name !== 'm' && name !== 'y'))

/** English always has words, and its shorthand has one meaning, so there is nothing to look up. */
export const isPlainEnglish = (locale: unknown): boolean =>
  locale === 'en' || (typeof locale === 'string' && /^en-[A-Z]{2}$/.test(locale))

/** The milliseconds in English shorthand, with no fields in between, or NaN. */
export const shorthandMilliseconds = (text: string): number => scanShorthand(text, englishShorthand())
