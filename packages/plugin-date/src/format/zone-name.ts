import { createCache } from '@timewords/cache'
import { readOffset } from '@timewords/time/calendar/zone'
import type { Tag } from '@timewords/words/locale/tag'
import { hostZoneKey, localeWithIntlDates } from '@timewords/words/sources/dates/intl-dates'

const formatterCache = /* @__PURE__ */ createCache<{ format: Intl.DateTimeFormat | undefined }>()

/** The zone's name from Intl, or undefined if Intl lacks the name or the language. */
export function zoneName(epochMs: number, timeZone: string | undefined, tag: Tag, style?: 'short' | 'long') {
  if (timeZone !== undefined && readOffset(timeZone)) return undefined
  try {
    const { format } = formatterCache.get(`${tag.full} ${style} ${timeZone ?? hostZoneKey()}`, () => ({
      format: localeWithIntlDates(tag)
        ? new Intl.DateTimeFormat(tag.full, { timeZone, timeZoneName: style })
        : undefined,
    }))
    return format?.formatToParts(epochMs).find((part) => part.type === 'timeZoneName')?.value
  } catch {
    return undefined
  }
}
