import { type Context, TimewordsError } from '@timewords/core'
import type { Zone } from '../calendar/zone'
import type { Duration, Moment } from '../values'
import { readDuration } from './duration'
import { readMoment } from './moment'

/** A bad value goes to `onError`, so that a render survives it. A programmer's mistake is thrown on. */
function reportBadValue(context: Context, error: unknown): void {
  if (!(error instanceof TimewordsError) || error.code === 'invalid-option') throw error
  context.report(error)
}

/** Reads a formatter's duration: zero if it is bad. */
export function durationOrZero(context: Context, value: unknown, timeZone: string | undefined): Duration {
  try {
    return readDuration(value, timeZone ?? context.settings.timeZone)
  } catch (error) {
    reportBadValue(context, error)
    return 0
  }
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
