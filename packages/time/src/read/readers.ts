import { zoneOf } from '../calendar/zone'
import { readDuration } from './duration'
import { tryReadMoment } from './moment'

/** The full plugins provide these as `readers`, so that the labels accept the same values without bundling them. */
export const READERS = {
  /** Nothing for a bad value. A bad zone throws. */
  moment: (value: unknown, timeZone: string | undefined) => tryReadMoment(value, zoneOf(timeZone)),
  /** Throws for a bad value. */
  duration: readDuration,
}
