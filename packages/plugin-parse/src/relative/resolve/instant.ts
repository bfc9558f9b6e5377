import type { Day } from '@timewords/time/calendar/gregorian'
import { instantAt } from '@timewords/time/calendar/zone'
import { DAY_MS } from '@timewords/time/units'
import { fail, type Input } from '@timewords/words/reading/input'
import { deltaOf, elapsedMs, sameTimeOn } from '../delta'
import { ALL_HOURS, type Parts } from '../grammar/parts'
import type { Reader } from '../reader'
import { type Days, daysOf } from './day'
import { timesOf } from './time'

export const SET_TENSE =
  "it can be in the past or the future; add a word that says which, or set tense to 'past' or 'future'"

/** The instant on the usual day, or the nearest one on the side of `tense`. */
function choose(
  { now, today, sign }: Reader,
  input: Input,
  days: Days,
  instantOn: (day: Day) => number,
): number {
  const { usual, choices, excludesNow } = days
  if (!sign || !choices)
    return usual === undefined ? fail(input, 'ambiguous', 0, SET_TENSE) : instantOn(usual)
  for (const day of sign > 0 ? choices : [...choices].reverse()) {
    if ((day - today) * sign < -2) continue
    const instant = instantOn(day)
    if ((instant - now.epochMs) * sign >= Number(excludesNow ?? 0)) return instant
  }
  return fail(
    input,
    'syntax',
    0,
    `this weekday and date are not in the ${sign > 0 ? 'future' : 'past'}; check them, or add the year`,
  )
}

/** The instants that the parts of a text can mean, in epoch milliseconds. Only a time at night gives more than one. */
export function instantsOf(reader: Reader, input: Input, parts: Parts): number[] {
  const { now, zone } = reader
  const { period, edge, clock, hours, offset, distance } = parts
  if (!clock && hours === ALL_HOURS)
    fail(input, 'syntax', input.folded.text.length, 'the time of day is missing')
  const days = daysOf(reader, input, parts)
  const elapsed = elapsedMs(distance ?? deltaOf(period?.unit ?? 0, period?.count ?? 0))
  if (!clock && hours !== undefined)
    // The hour of "in 3 days 8 in the evening" can be taken as part of the distance, and that reading is dropped.
    fail(
      input,
      elapsed ? 'syntax' : 'ambiguous',
      0,
      'a part of the day is not an exact time; add the time of day',
    )
  const at = (instantOn: (day: Day) => number) => choose(reader, input, days, instantOn)
  if (clock) {
    if (elapsed)
      fail(input, 'syntax', clock.position, 'a time of day can only follow a distance in whole days')
    const clockZone = offset === undefined ? zone : () => offset
    const times = timesOf(input, parts, clock, reader.getGrammar().isTwelveHour)
    return times.map((time) => at((day) => instantAt(day * DAY_MS + time, clockZone)))
  }
  if (edge === 'start') return [at((day) => instantAt(day * DAY_MS, zone))]
  if (edge === 'end') return [at((day) => instantAt((day + 1) * DAY_MS, zone) - 1)]
  return [at((day) => sameTimeOn(day, now, zone) + elapsed)]
}
