import { fail, type Input } from '@timewords/words/reading/input'
import type { ParseError } from '../attempt'
import { ALL_HOURS, namesDay, type Parts } from './grammar/parts'
import type { Distance } from './read-distance'

// The rules for a text that is both a duration and a date or a time of day.

/** Whether a reading can be a duration too: "15 uur", or "27日" if `tense` would make it a distance. */
export function mayBeDuration(parts: Parts, sign: number): boolean {
  const { date, clock, period, weekday, edge, hours } = parts
  if (clock) return clock.hours === ALL_HOURS && !namesDay(parts)
  return Boolean(date && !(period || weekday || edge || hours) && (sign || !(date.month && date.day)))
}

/** Turkish "12h" can be weeks or hours, and the range "dans 5 à 10 heures" must not become ten o'clock in five years. */
export const isAmbiguousUnit = ({ original }: Input, { code, index }: ParseError): boolean =>
  code === 'ambiguous' && /\d\s?$/.test(original.slice(0, index)) && !original.includes(':')

/** Whether the text means the distance, and not its other readings. It throws if either is likely. */
export function meansDistance(
  input: Input,
  { delta, hasTense, lookalike }: Distance,
  readings: Parts[],
): boolean {
  const failAsBoth = () =>
    fail(input, 'ambiguous', 0, 'it can be a duration, a day or a time; add a word such as "in" or "at"')
  // "6月22日" is no number of months and days, but "27日" can be 27 days.
  if (readings.some(({ date }) => date)) return delta.filter(Boolean).length > 1 ? false : failAsBoth()
  // "17:30 hours" is no distance, although the grammar cannot read it as a time.
  if (readings.length === 0) return lookalike === 'clock' && !hasTense ? failAsBoth() : true
  // English "15h30" and Turkish "2 saat" are not how those languages tell the time. Spanish "medio día" is noon.
  if (!lookalike || lookalike === 'year')
    return !readings.some(({ clock }) => clock?.form === 'exact' && clock.hour === 12)
  const isTime = lookalike === 'clock' || (lookalike === 'hour' && !hasTense)
  // "8h 30min" is how a working day is written too. Portuguese "15h30min" is a time.
  return isTime && !readings.some(({ clock }) => clock?.hasMinuteMark && clock.hour <= 12)
    ? false
    : failAsBoth()
}
