import { type CallSettings, type Context, TimewordsError } from '@timewords/core'
import { rejectOption } from '@timewords/core/errors'
import { zoneOf } from '@timewords/time/calendar/zone'
import { momentOrNothing } from '@timewords/time/read/bad-value'
import { carriedZone } from '@timewords/time/read/carried-zone'
import type { Moment } from '@timewords/time/values'
import { formatWithIntl } from '@timewords/words/sources/intl-dates'
import { timeZoneFor } from './format'

export function formatDateRange(
  context: Context,
  start: unknown,
  end: unknown,
  format: Intl.DateTimeFormatOptions = {},
  options: CallSettings,
): string {
  if (!format || typeof format !== 'object')
    rejectOption('format', format, "Intl.DateTimeFormat options, such as { dateStyle: 'medium' }")
  const timeZone = format.timeZone ?? timeZoneFor(context, start, options) ?? carriedZone(end)
  const zone = zoneOf(timeZone)
  const from = momentOrNothing(context, start, zone)
  const to = from && momentOrNothing(context, end, zone)
  if (!from || !to) return ''
  const write = (first: Moment, last?: Moment) =>
    formatWithIntl(context, first, format, options.locale, timeZone, last)
  const bothWhole = () => [...new Set([write(from), write(to)])].join(' – ')
  try {
    // Engines differ in whether the spaces around the dash are thin.
    const range = write(from, to).replace(/\u2009/g, ' ')
    // Backwards, "Jun 5 – 1" reads as a slip. Intl's text is kept where it says more, as with a time's date.
    return to.epochMs < from.epochMs && bothWhole().length > range.length ? bothWhole() : range
  } catch (error) {
    if (error instanceof TimewordsError) throw error
    // Hermes has no formatRange, and older engines refuse an end before the start.
    return bothWhole()
  }
}
