import { type CallSettings, type Context, TimewordsError } from '@timewords/core'
import { rejectOption } from '@timewords/core/errors'
import { zoneOf } from '@timewords/time/calendar/zone'
import { momentOrNothing } from '@timewords/time/read/bad-value'
import { carriedZone } from '@timewords/time/read/carried-zone'
import type { Moment } from '@timewords/time/values'
import { formatWithIntl } from '@timewords/words/sources/dates/intl-dates'
import { timeZoneFor } from './format-date'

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
  const formatMoments = (first: Moment, last?: Moment) =>
    formatWithIntl(context, first, format, options.locale, timeZone, last)
  const formatBoth = () => [...new Set([formatMoments(from), formatMoments(to)])].join(' – ')
  try {
    // Engines differ in whether the spaces around the dash are thin.
    const range = formatMoments(from, to).replace(/\u2009/g, ' ')
    // A backwards range such as "Jun 5 – 1" looks like a mistake. Keep Intl's text only if it has more detail.
    return to.epochMs < from.epochMs && formatBoth().length > range.length ? formatBoth() : range
  } catch (error) {
    if (error instanceof TimewordsError) throw error
    // Hermes has no formatRange, and older engines refuse an end before the start.
    return formatBoth()
  }
}
