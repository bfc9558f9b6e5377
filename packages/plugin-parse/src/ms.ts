import { invalid } from '@timewords/core/errors'
import { MAX_TEXT_LENGTH } from '@timewords/core/limits'
import { checkOptions, optionsOf } from '@timewords/core/options'
import { millisecondsIn } from '@timewords/time/arithmetic/total'
import { lengthsOf } from '@timewords/time/arithmetic/unit-lengths'
import { isInRange } from '@timewords/time/read/duration'
import { DAYS, MILLISECONDS, singular, UNIT_MS } from '@timewords/time/units'
import type { Fields } from '@timewords/time/values'
import { fail, textOf } from '@timewords/words/reading/input'
import { MS_OPTIONS, type MsOptions } from './options'

/** From years down to milliseconds: the names that the `ms` package reads, and months. */
const NAMES = [
  ['y', 'yr', 'yrs', 'year', 'years'],
  ['mo', 'month', 'months'],
  ['w', 'week', 'weeks'],
  ['d', 'day', 'days'],
  ['h', 'hr', 'hrs', 'hour', 'hours'],
  ['m', 'min', 'mins', 'minute', 'minutes'],
  ['s', 'sec', 'secs', 'second', 'seconds'],
  ['ms', 'msec', 'msecs', 'millisecond', 'milliseconds'],
] as const

type Name = (typeof NAMES)[number][number]

/** One number and one English unit: `'30s'`, `'1.5 days'`. */
export type TimeWithUnit = `${number}${'' | ' '}${Name | Capitalize<Name> | Uppercase<Name>}`

const NUMBER_AND_WORD = /^(-?(?:\d+|\d*\.\d+)) *([a-z]*)$/i

const unitOf = (name: string) => NAMES.findIndex((names) => names.some((each) => each === name.toLowerCase()))

export function isTimeWithUnit(value: unknown): value is TimeWithUnit {
  const match = typeof value === 'string' && value.length <= MAX_TEXT_LENGTH && NUMBER_AND_WORD.exec(value)
  return match ? unitOf(match[2]) >= 0 : false
}

function readMs(text: string): number {
  const input = { original: textOf(text), folded: { text, origins: undefined } }
  const match = NUMBER_AND_WORD.exec(text)
  if (!match)
    fail(input, 'syntax', 0, 'write one number and one unit, as in "2 days", or call toMilliseconds')
  const unit = match[2] ? unitOf(match[2]) : MILLISECONDS
  if (unit < 0)
    fail(
      input,
      'unknown-unit',
      text.length - match[2].length,
      'use a unit such as ms, s, m, h, d, w, mo or y',
    )
  const fields: Fields = []
  fields[unit] = Number(match[1])
  if (!isInRange(fields)) fail(input, 'out-of-range', 0, 'the duration must be under 2^53 seconds')
  return millisecondsIn({ fields, asGiven: true }, lengthsOf('average'))
}

/** Rounds as the `ms` package does, to stay a drop-in for it: halves go up, and nothing carries. */
function writeMs(milliseconds: number, options: MsOptions): string {
  const { long: isLong } = checkOptions(MS_OPTIONS, options)
  if (!Number.isFinite(milliseconds)) throw invalid('duration', milliseconds, 'a finite number or a string')
  const size = Math.abs(milliseconds)
  for (let unit = DAYS; unit < MILLISECONDS; unit++) {
    if (size < UNIT_MS[unit]) continue
    const count = Math.round(milliseconds / UNIT_MS[unit])
    return isLong
      ? `${count} ${singular(unit)}${size >= UNIT_MS[unit] * 1.5 ? 's' : ''}`
      : count + NAMES[unit][0]
  }
  return isLong ? `${milliseconds} ms` : `${milliseconds}ms`
}

export function ms(value: string | number, options?: MsOptions): string | number {
  return typeof value === 'string' ? readMs(value) : writeMs(value, optionsOf(options))
}
