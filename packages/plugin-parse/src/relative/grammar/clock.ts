import { readOffset } from '@timewords/time/calendar/zone'
import { HOUR_MS } from '@timewords/time/units'
import { originOf } from '@timewords/words/reading/fold'
import { type Input, matchAt } from '@timewords/words/reading/input'
import { ALL_HOURS, type Clock, type Piece } from './parts'
import { type Match, matchPatterns, NAMED_HOUR } from './patterns'
import type { Scanner } from './scanner'

/** Whether digits with dots can be a date: "10.12." or "18.07.14". */
function isDottedDate({ original, folded }: Input, { minute, second }: Match['tokens']): boolean {
  if (!minute || folded.text[minute.start - 1] !== '.' || minute.value < 1 || minute.value > 12) return false
  return Boolean(second) || original[originOf(folded, minute.end - 1) + 1] === '.'
}

/** The "930" of "930am" and the "1500" of "1500 hrs", as an hour and its minutes. Alone, it is more likely a year. */
function splitDigits(tokens: Match['tokens']): Match['tokens'] {
  const { hourAndMinute: both, oclock, meridiem } = tokens
  if (!both?.digits || both.digits.length > 4 || !(meridiem || (oclock && both.digits.length === 4)))
    return tokens
  const part = (digits: string) => ({ ...both, value: +digits, digits })
  return { ...tokens, hour: part(both.digits.slice(0, -2)), minute: part(both.digits.slice(-2)) }
}

function clockOf(input: Input, { pattern, tokens }: Match): Clock | undefined {
  const { hour, minute, second, shift, oclock, meridiem, minuteMark } = splitDigits(tokens)
  if (!hour) return undefined
  const isNamed = hour.slots === NAMED_HOUR
  const separator = minute && input.folded.text[minute.start - 1]
  const isJoined = separator === ':' || separator === '.' || oclock || isNamed
  // "1.5" is a decimal. With nothing between them, only "ten thirty" and "3 05" are an hour and its minutes.
  const hasOneDigit = minute && minute.value < 10 && minute.digits?.length !== 2
  if (hasOneDigit && (separator === '.' || !isJoined)) return undefined
  const minutes = (pattern.value ?? 0) + (pattern.direction ?? 1) * (shift?.value ?? 0)
  const isExact = isNamed || hour.digits?.[0] === '0'
  return {
    position: hour.start,
    hour: hour.value,
    minute: minute?.value ?? 0,
    second: second?.value ?? 0,
    shift: minutes,
    form: isExact ? 'exact' : minute?.digits && isJoined ? 'digits' : 'spoken',
    hours: meridiem?.value ?? ALL_HOURS,
    standsAlone: Boolean((isJoined || meridiem || minutes) && !isDottedDate(input, tokens)),
    hasMinuteMark: Boolean(minuteMark),
    isMidnight: isNamed && hour.value === 0,
  }
}

/** The times of day that start at a position: "3:30 pm", "9 Uhr 30", "half past three", "noon". */
export function clocksAt(scanner: Scanner, position: number): Piece[] {
  const clocks: Piece[] = []
  for (const match of matchPatterns(scanner, scanner.grammar.clockPatterns, position)) {
    const clock = clockOf(scanner.input, match)
    if (!clock) continue
    const piece = { parts: { clock }, end: match.end }
    // At the end of a text, German "am" is AM and not "on".
    if (match.tokens.meridiem && match.end === scanner.text.length) return [piece]
    clocks.push(piece)
  }
  return clocks
}

const OFFSET = /(utc|gmt)?([-+])(\d\d?)(?::?(\d\d))?|utc|gmt|z$/y
const MAX_OFFSET_HOURS = 14

/** "UTC", "GMT+2" or "+05:30", which can follow a time. */
export function offsetsAt({ input }: Scanner, position: number): Piece[] {
  const match = matchAt(OFFSET, input.folded.text, position)
  if (!match) return []
  const [whole, name, sign, hours = '0', minutes] = match
  const origin = originOf(input.folded, position)
  // "9:00-10:00" and "9:00 - 10:00" are ranges, and "9:00 +10" may be minutes. "9:00 -10:00" has an offset.
  const isDetached = /^ \S\d/.test(input.original.slice(origin - 1))
  const isCertain = name || !sign || (minutes && hours.length === 2 && (sign === '+' || isDetached))
  const offset = readOffset(`${sign ?? '+'}${hours.padStart(2, '0')}${minutes ?? ''}`) ?? Infinity
  return isCertain && Math.abs(offset) <= MAX_OFFSET_HOURS * HOUR_MS
    ? [{ parts: { offset }, end: position + whole.length }]
    : []
}
