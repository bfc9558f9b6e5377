import type { Core } from '@timewords/core'
import { zoneNameIn } from '@timewords/time/read/carried-zone'
import { forHydration } from './cores'

/** The core for a duration until hydration is over. Two moments that carry a zone have it on the server too. */
export function forHydrationOf(core: Core, duration: unknown): Core {
  const { start, end } = Object(duration)
  return [start, end].some(zoneNameIn) ? core : forHydration(core)
}
