import type { Core } from '@timewords/core'
import { forHydration } from './cores'

/** The zone of a Temporal ZonedDateTime or a date-fns TZDate. Checking the name is left to whoever uses it. */
export const carriedZoneName = (moment: unknown): string | undefined =>
  Object(moment)[moment instanceof Date ? 'timeZone' : 'timeZoneId']

/** The core for a duration until hydration is over. Two moments that carry a zone have it on the server too. */
export function forHydrationOf(core: Core, duration: unknown): Core {
  const { start, end } = Object(duration)
  return [start, end].some(carriedZoneName) ? core : forHydration(core)
}
