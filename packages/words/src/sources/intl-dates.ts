import { createCache } from '@timewords/cache'
import type { Context, Locale } from '@timewords/core'
import { rejectOption } from '@timewords/core/errors'
import { offsetText, readOffset, withinDateRange, zoneOf } from '@timewords/time/calendar/zone'
import { wallTimeOf } from '@timewords/time/read/moment'
import { HOUR_MS } from '@timewords/time/units'
import type { Moment } from '@timewords/time/values'
import { formatters } from '../locale/formatters'
import { intlOnly } from '../locale/resolve'
import type { Tag } from '../locale/tag'
import { claimedByIntl, hasOwnWords } from './grammar'

/** A formatter for wall times, which are held as if in UTC, in the calendar that all arithmetic counts in. */
export function wallFormat(locale: string, options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
  return new Intl.DateTimeFormat(locale, { ...options, timeZone: 'UTC', calendar: 'gregory' })
}

/** The tag as Intl spells it, if Intl's output shows that it has dates in that language. It may throw. */
export function localeWithIntlDates(tag: Tag): string | undefined {
  const locale = claimedByIntl(tag)
  const sample = (other: string, month: number) =>
    wallFormat(other, { month: 'long', weekday: 'long' }).format(Date.UTC(2001, month))
  // CLDR's root calls January "M01".
  return locale && !/M\d\d/.test(sample(locale, 0)) && hasOwnWords(locale, sample) ? locale : undefined
}

/** Some engines put a narrow no-break space before AM and PM, and others do not. */
export const withPlainSpaces = (time: string): string => time.replace(/\u202f/g, ' ')

/** AM or PM in a locale's words. */
export function intlDayPeriod(locale: string, hour: number): string {
  const parts = wallFormat(locale, { hour: 'numeric', minute: 'numeric', hourCycle: 'h12' }).formatToParts(
    hour * HOUR_MS,
  )
  return withPlainSpaces(parts.find((part) => part.type === 'dayPeriod')?.value ?? (hour < 12 ? 'AM' : 'PM'))
}

const locales = /* @__PURE__ */ formatters(
  /* @__PURE__ */ intlOnly(
    localeWithIntlDates,
    'use a pattern and a table in place of Intl.DateTimeFormat options',
  ),
  (locale) => locale,
)
const formats = /* @__PURE__ */ createCache<Intl.DateTimeFormat>()

function formatFor(locale: string, options: Intl.DateTimeFormatOptions, hostOffset = 0): Intl.DateTimeFormat {
  try {
    return formats.get(
      `${locale} ${hostOffset} ${Object.entries(options)}`,
      () => new Intl.DateTimeFormat(locale, options),
    )
  } catch (error) {
    return rejectOption('format', options, `options that this engine's Intl.DateTimeFormat takes (${error})`)
  }
}

/** Formats a moment as Intl.DateTimeFormat options say, also in a zone that is only an offset. */
export function formatWithIntl(
  context: Context,
  moment: Moment,
  options: Intl.DateTimeFormatOptions,
  wanted: Locale | undefined,
  timeZone: string | undefined,
): string {
  const locale = locales.get(context, wanted, '')
  const zone = zoneOf(timeZone)
  const namesZone = options.timeZoneName || options.timeStyle === 'long' || options.timeStyle === 'full'
  const fixedOffset = timeZone === undefined ? undefined : readOffset(timeZone)
  if (namesZone && !fixedOffset) {
    const named = { ...options, timeZone: fixedOffset === 0 ? 'UTC' : timeZone }
    // The host's offset is in the key, since a formatter keeps the zone that the host had when it was made.
    return withPlainSpaces(formatFor(locale, named, zone(moment.epochMs)).format(moment.epochMs))
  }
  const format = formatFor(locale, { ...options, timeZone: 'UTC' })
  const wall = withinDateRange(wallTimeOf(moment, zone))
  if (!namesZone) return withPlainSpaces(format.format(wall))
  const name = `GMT${offsetText(fixedOffset ?? 0, ':')}`
  return withPlainSpaces(
    format
      .formatToParts(wall)
      .map((part) => (part.type === 'timeZoneName' ? name : part.value))
      .join(''),
  )
}
