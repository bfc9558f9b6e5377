import { TimewordsError } from '@timewords/core'
import { WEEKS } from '@timewords/time/units'
import { fail, type Input } from '@timewords/words/reading/input'
import { attempt, type ParseError } from '../../attempt'
import type { Parts } from '../grammar/parts'
import type { Reader } from '../reader'
import { rejectVague } from '../vague'
import { instantsOf, SET_TENSE } from './instant'

/** The one instant among the meanings of a text. `tense` can rule out the others, as for Hindi "कल". */
export function onlyInstant({ now, sign }: Reader, input: Input, instants: number[]): number {
  const sideOf = (instant: number) => Math.sign(instant - now.epochMs)
  const distinct = [...new Set(instants)]
  const inTense = distinct.length > 1 && sign ? distinct.filter((each) => sideOf(each) !== -sign) : distinct
  if (inTense.length === 1) return inTense[0]
  const tenseWouldHelp = !sign && new Set(distinct.map(sideOf)).size === distinct.length
  const several = 'it can mean more than one day or time; write it in another way, such as "Oct 2 at 23:59"'
  return fail(input, 'ambiguous', 0, tenseWouldHelp ? SET_TENSE : several)
}

/** The instant that the readings of a text agree on. An impossible reading is dropped, but an ambiguous one is thrown. */
export function resolveReadings(reader: Reader, input: Input, readings: Parts[]): number {
  // Spanish "fin de semana" is the weekend, and not the end of the week.
  if (!readings[0].distance) rejectVague(reader, input)
  // Where one word is a week and Sunday, a time of day shows that it is Sunday.
  const isWeekday = readings.some(({ weekday, period, clock }) => weekday && clock && !period)
  const likely = readings.filter(({ weekday, period }) => !isWeekday || weekday || period?.unit !== WEEKS)
  const instants: number[] = []
  let firstError: ParseError | undefined
  for (const parts of likely) {
    const result = attempt(() => instantsOf(reader, input, parts))
    if (!(result instanceof TimewordsError)) instants.push(...result)
    else if (result.code === 'ambiguous') throw result
    else firstError ??= result
  }
  if (instants.length === 0) throw firstError
  return onlyInstant(reader, input, instants)
}
