import { zoneOf } from '../calendar/zone'
import type { Readers } from '../readers'
import { readDuration } from './duration'
import { tryReadMoment } from './moment'

export const FULL_READERS: Readers = {
  moment: (value, timeZone) => tryReadMoment(value, zoneOf(timeZone)),
  duration: readDuration,
}
