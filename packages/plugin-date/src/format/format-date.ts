import { cachedText } from '@timewords/cache'
import type { Context } from '@timewords/core'
import { checkOptions } from '@timewords/core/options'
import type { WallTime } from '@timewords/time/calendar/gregorian'
import { wallTimeOf } from '@timewords/time/calendar/wall-time'
import { zoneOf } from '@timewords/time/calendar/zone'
import { momentOrNothing } from '@timewords/time/read/bad-value'
import { carriedZone } from '@timewords/time/read/carried-zone'
import type { Tag } from '@timewords/words/locale/tag'
import { formatWithIntl, intlDateLocale } from '@timewords/words/sources/dates/intl-dates'
import { CAPITALIZE_OPTIONS, capitalize } from '@timewords/words/text/capitalize'
import { DATE_OPTIONS, type DateOptions, type Tokens } from '../options'
import { compilePattern } from '../pattern/compile'
import { type DateTime, toDateTime } from '../pattern/fields'
import type { Step } from '../pattern/steps'
import { inIntlCalendar } from './intl-calendar'
import { zoneName } from './zone-name'

function formatDynamicStep(
  { text, token, fromIntl }: Step,
  wall: WallTime,
  date: DateTime,
  tokens: Tokens | undefined,
  timeZone: string | undefined,
  tag: Tag,
): string | undefined {
  if (fromIntl) return fromIntl(wall)
  if (token?.kind === 'offset') return zoneName(date.epochMs, timeZone, tag, token.zoneName)
  const format = tokens?.[text]
  return typeof format === 'function' ? `${format({ ...date }) ?? ''}` : ''
}

/** The time zone from the options or settings, or else the value's own. */
export const timeZoneFor = (context: Context, value: unknown, options: DateOptions): string | undefined =>
  options.timeZone ?? context.settings.timeZone ?? carriedZone(value)

export function formatDate(
  context: Context,
  value: unknown,
  format: string | Intl.DateTimeFormatOptions,
  options: DateOptions,
): string {
  const timeZone = timeZoneFor(context, value, options)
  if (format && typeof format === 'object') {
    const checked = checkOptions(CAPITALIZE_OPTIONS, options)
    const formatZone = format.timeZone ?? timeZone
    const moment = momentOrNothing(context, value, zoneOf(formatZone))
    const text = moment ? formatWithIntl(context, moment, format, options.locale, formatZone) : ''
    return checked.capitalize ? capitalize(text, intlDateLocale(context, options.locale)) : text
  }

  const { dialect, tokens, capitalize: wantsCapital } = checkOptions(DATE_OPTIONS, options)
  const pattern = compilePattern(context, format, options.locale, dialect, tokens)
  const zone = zoneOf(timeZone)
  const moment = momentOrNothing(context, value, zone)
  if (!moment) return ''
  const wall = wallTimeOf(moment, zone)
  const { chunks, words, rules } = pattern.unsupportedCalendar
    ? inIntlCalendar(context, pattern, wall)
    : pattern
  const date = toDateTime(wall, moment.epochMs, moment.nanos, rules)
  let text = ''
  for (let index = 0; index < chunks.length; index++) {
    const { getValue, texts, dynamicStep, after } = chunks[index]
    const dynamic =
      dynamicStep && formatDynamicStep(dynamicStep, wall, date, options.tokens, timeZone, words.tag)
    text += dynamic === undefined ? cachedText(texts, getValue(date, rules) as number) : dynamic + after
  }
  return wantsCapital ? capitalize(text, words.tag.language) : text
}
