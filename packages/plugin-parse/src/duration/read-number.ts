import { fail, type Input, matchAt } from '@timewords/words/reading/input'
import { isDigit } from '../characters'
import type { Vocabulary } from '../vocabulary/vocabulary'

interface Digits {
  value: number
  /** The fields of "1:30:05", in place of `value`. */
  clock: number[] | undefined
  end: number
}

/** With a day in front as .NET and Slurm write it: "1.02:03:04" and "1-02:03:04". */
const CLOCK = /(?:(\d+)[.-](?=\d\d:\d\d:))?(\d+(?::\d\d?){2,3}|\d+:\d\d)(?:[.,٫](\d+))?(?![\d:])/y
/** "1 1/2" or "1-1/2". After a zero, the hyphen marks a range. */
const FRACTION = /(?:(\d+ +|[1-9]\d*- ?))?(\d+)\/(\d+)(?![\d/.,])/y
const EXPONENT = /\d*(?:\.\d+|,\d\d?)?e[-+]?\d+/y
/** An apostrophe groups digits in Switzerland, unless it marks the minutes of 5'30". */
const DECIMAL = /\d*(?:[.,٫٬]\d+|'\d{3}(?![\d"]|''))*/y
const SPACED_DECIMAL = /\d{1,3}(?: \d{3}(?!\d))+(?:[.,]\d+)?(?![:/])/y
/** Groups of three, or of two before the last three as in India. */
const GROUPED = /^[1-9]\d{0,2}(?:(\D)\d{3}(?:\1\d{3})*|(\D)(?:\d\d\2)+\d{3})$/

const EXACT_DIGITS = 15

function readClock(input: Input, start: number, [whole, days, fields, decimals]: RegExpExecArray): Digits {
  const clock = [...(days ? [days] : []), ...`${fields}.${decimals ?? 0}`.split(':')].map(Number)
  const limits = clock.length === 4 ? [Infinity, 24, 60, 60] : [Infinity, 60, 60]
  const hint = 'in a clock, minutes and seconds must be below 60, and hours after days below 24'
  if (clock.some((count, index) => !(count < limits[index]))) fail(input, 'out-of-range', start, hint)
  return { value: 0, clock, end: start + whole.length }
}

/** Tells grouping from a decimal mark: a separator that cannot be grouping is a decimal mark. */
function decimalValue(input: Input, start: number, text: string, { decimal, group }: Vocabulary): number {
  const separators = text.replace(/\d/g, '')
  const last = separators.slice(-1)
  const mayGroup = separators.length > 1 || last === group || (last !== decimal && !'.,٫'.includes(last))
  if (mayGroup && GROUPED.test(text)) return Number(text.replace(/\D/g, ''))
  const mark = text.lastIndexOf(last)
  const whole = text.slice(0, mark)
  const isDecimal =
    '.,٫'.includes(last) && !whole.includes(last) && (separators.length === 1 || GROUPED.test(whole))
  if (!isDecimal)
    fail(input, 'syntax', start, 'write a number with one decimal mark, and groups of three digits')
  return Number(`${whole.replace(/\D/g, '')}.${text.slice(mark + 1)}`)
}

/** Reads the number, fraction or clock at `start`. `mayBeSpaced` lets spaces group its digits. */
export function readNumber(
  input: Input,
  start: number,
  vocabulary: Vocabulary,
  mayBeSpaced: boolean,
): Digits {
  const { text } = input.folded
  let value = 0
  let end = start
  while (end < text.length && isDigit(text.charCodeAt(end)))
    value = value * 10 + text.charCodeAt(end++) - 0x30
  // Most numbers are plain, and end at their unit.
  const next = end + 1 < text.length ? text[end + 1] : ''
  const mayContinue =
    text[end] === 'e' || ((next === ' ' || (next >= '0' && next <= '9')) && " .,:/-'٫٬".includes(text[end]))
  if (!mayContinue && end - start <= EXACT_DIGITS) return { value, clock: undefined, end }

  const clock = matchAt(CLOCK, text, start)
  if (clock) return readClock(input, start, clock)
  const fraction = matchAt(FRACTION, text, start)
  if (fraction) {
    const [whole, count = '0', numerator, denominator] = fraction
    if (+numerator >= +denominator) fail(input, 'syntax', start, 'write a fraction below one, as in 1 1/2')
    return {
      value: parseInt(count, 10) + +numerator / +denominator,
      clock: undefined,
      end: start + whole.length,
    }
  }
  const [power] = matchAt(EXPONENT, text, start) ?? []
  if (power) return { value: Number(power.replace(',', '.')), clock: undefined, end: start + power.length }
  const [digits] =
    (mayBeSpaced && matchAt(SPACED_DECIMAL, text, start)) ||
    (matchAt(DECIMAL, text, start) as RegExpExecArray)
  value = /\D/.test(digits) ? decimalValue(input, start, digits, vocabulary) : Number(digits)
  return { value, clock: undefined, end: start + digits.length }
}
