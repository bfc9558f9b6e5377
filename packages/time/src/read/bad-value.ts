import { type CallSettings, type Context, TimewordsError } from '@timewords/core'
import type { Amounts } from '../arithmetic/amounts'
import { type Lengths, lengthsOf } from '../arithmetic/unit-lengths'
import type { Zone } from '../calendar/zone'
import type { Duration, Moment } from '../values'
import { readDuration } from './duration'
import { readMoment } from './moment'

/** A bad value goes to `onError`, so that a render survives it. A programmer's mistake is thrown on. */
export function reportBadValue(context: Context, error: unknown): void {
  if (!(error instanceof TimewordsError) || error.code === 'invalid-option') throw error
  context.report(error)
}

/** Reads a formatter's duration, and gives it to `measure` with the call's unit lengths. A bad value counts as zero. */
export function measureValue<Result extends Amounts>(
  context: Context,
  value: unknown,
  options: CallSettings,
  measure: (duration: Duration, lengths: Lengths) => Result,
): Result {
  const lengths = lengthsOf(options.unitLengths ?? context.settings.unitLengths)
  let duration: Duration = 0
  try {
    duration = readDuration(value, options.timeZone ?? context.settings.timeZone)
  } catch (error) {
    reportBadValue(context, error)
  }
  return measure(duration, lengths)
}

/** Reads a formatter's moment: nothing if it is bad. */
export function momentOrNothing(context: Context, value: unknown, zone: Zone): Moment | undefined {
  try {
    return readMoment(value, zone)
  } catch (error) {
    reportBadValue(context, error)
    return undefined
  }
}
