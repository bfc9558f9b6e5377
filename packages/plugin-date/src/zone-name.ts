import { createCache } from '@timewords/cache'
import { readOffset } from '@timewords/time/calendar/zone'
import type { Tag } from '@timewords/words/locale/tag'
import { hostZoneKey, localeWithIntlDates } from '@timewords/words/sources/intl-dates'

const namers = /* @__PURE__ */ createCache<{ format: Intl.DateTimeFormat | undefined }>()

/** Only Intl has the names of zones. Nothing, where it lacks them or the language. */
export function zoneName(epochMs: number, timeZone: string | undefined, tag: Tag, style?: 'short' | 'long') {
  if (timeZone !== undefined && readOffset(timeZone)) return undefined
  try {
    const { format } = namers.get(`${tag.full} ${style} ${timeZone ?? hostZoneKey()}`, () => ({
      format: localeWithIntlDates(tag)
        ? new Intl.DateTimeFormat(tag.full, { timeZone, timeZoneName: style })
        : undefined,
    }))
    return format?.formatToParts(epochMs).find((part) => part.type === 'timeZoneName')?.value
  } catch {
    return undefined
  }
}
