import { createCache } from '@timewords/cache'
import type { Context } from '@timewords/core'
import { dateTimeAt } from '@timewords/time/calendar/gregorian'
import { readOffset, type Zone, zoneOf } from '@timewords/time/calendar/zone'
import { momentOrNothing } from '@timewords/time/read/bad-value'
import { wallTimeOf } from '@timewords/time/read/moment'
import { MINUTE_MS } from '@timewords/time/units'
import type { Moment } from '@timewords/time/values'
import type { Tag } from '@timewords/words/locale/tag'
import { formatWithIntl, localeWithIntlDates } from '@timewords/words/sources/intl-dates'
import { compile, extrasOf } from './compile'
import type { DateOptions, DateParts } from './options'
import type { ZoneToken } from './tokens'

const zoneNamers = /* @__PURE__ */ createCache<{ format: Intl.DateTimeFormat | undefined }>()

/** Only Intl has the names of zones. Nothing, where it lacks them or the language. */
function zoneName(
  moment: Moment,
  offset: number,
  timeZone: string | undefined,
  tag: Tag,
  { style }: ZoneToken,
) {
  if (timeZone !== undefined && readOffset(timeZone)) return undefined
  try {
    // The offset is in the key, since a formatter keeps the zone that the host had when it was made.
    const { format } = zoneNamers.get(`${tag.full} ${style} ${offset} ${timeZone}`, () => ({
      format: localeWithIntlDates(tag)
        ? new Intl.DateTimeFormat(tag.full, { timeZone, timeZoneName: style })
        : undefined,
    }))
    return format?.formatToParts(moment.epochMs).find((part) => part.type === 'timeZoneName')?.value
  } catch {
    return undefined
  }
}

function partsOf(moment: Moment, zone: Zone): DateParts & { nanos: number } {
  const wall = wallTimeOf(moment, zone)
  const { year, month, day, weekday, hour, minute, second, millisecond } = dateTimeAt(wall)
  const offset = (wall - moment.epochMs) / MINUTE_MS
  return { year, month, day, weekday, hour, minute, second, millisecond, offset, nanos: moment.nanos }
}

export function formatDate(
  context: Context,
  value: unknown,
  format: string | Intl.DateTimeFormatOptions,
  options: DateOptions,
): string {
  const timeZone = options.timeZone ?? context.settings.timeZone
  if (format && typeof format === 'object') {
    const ownZone = format.timeZone ?? timeZone
    const moment = momentOrNothing(context, value, zoneOf(ownZone))
    return moment ? formatWithIntl(context, moment, format, options.locale, ownZone) : ''
  }

  const { tokens } = options
  const { steps, words } = compile(context, format, options, extrasOf('tokens', tokens))
  const zone = zoneOf(timeZone)
  const moment = momentOrNothing(context, value, zone)
  if (!moment) return ''
  const parts = partsOf(moment, zone)
  let text = ''
  for (const step of steps) {
    const custom = step.isCustom ? tokens?.[step.text] : undefined
    if (typeof custom === 'function') text += custom({ ...parts }) ?? ''
    else if (step.token?.kind === 'zone')
      text += zoneName(moment, parts.offset, timeZone, words.tag, step.token) ?? step.write(parts)
    else text += step.write(parts)
  }
  return text
}
