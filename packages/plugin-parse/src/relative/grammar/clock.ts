import { readOffset } from '@timewords/time/calendar/zone'
import { HOUR_MS } from '@timewords/time/units'
import { originOf } from '@timewords/words/reading/fold'
import { type Input, matchAt } from '@timewords/words/reading/input'
import { ALL_HOURS, type Clock, type Piece } from './parts'
import { isNamedHour, type Match, matchPatterns } from './patterns'
import type { Scanner } from './scanner'

/** Whether digits with dots are a decimal or a date: "1.5", "10.12." or "18.07.14". */
function isDottedNonClock({ original, folded }: Input, { minute, second }: Match['tokens']): boolean {
  if (!minute || folded.text[minute.start - 1] !== '.') return false
  const mayBeMonth = minute.value >= 1 && minute.value <= 12
  const hasSecondDot = original[originOf(folded, minute.end - 1) + 1] === '.'
  return minute.digits?.length !== 2 || (mayBeMonth && (hasSecondDot || Boolean(second)))
}

function clockOf(input: Input, { pattern, tokens }: Match): Clock | undefined {
  const { hour, minute, second, shift, oclock, meridiem } = tokens
  if (!hour) return undefined
  const isNamed = isNamedHour(hour)
  const hasSeparator = Boolean(minute && ':.'.includes(input.folded.text[minute.start - 1]))
  // With nothing between them, only "ten thirty" and "3 05" are an hour and its minutes.
  const isJoined = hasSeparator || oclock || isNamed
  if (minute && !isJoined && minute.value < 10 && minute.digits?.length !== 2) return undefined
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
    standsAlone: Boolean((isJoined || meridiem || minutes) && !isDottedNonClock(input, tokens)),
    hasMark: Boolean(oclock),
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
