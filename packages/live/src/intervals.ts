import type { Core } from '@timewords/core'
import { forHydration } from './cores'

/** A Temporal ZonedDateTime, or a date-fns TZDate. Reading the zone itself is left to the plugin. */
const carriesZone = (moment?: { timeZoneId?: unknown; timeZone?: unknown }) =>
  moment?.[moment instanceof Date ? 'timeZone' : 'timeZoneId']

/** The core for a duration until hydration is over. Two moments that carry a zone have it on the server too. */
export function forHydrationOf(core: Core, duration: unknown): Core {
  const { start, end } = Object(duration)
  return [start, end].some(carriesZone) ? core : forHydration(core)
}
