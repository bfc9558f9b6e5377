import { type Context, TimewordsError } from '@timewords/core'
import { rejectOption } from '@timewords/core/errors'
import { checkOptions } from '@timewords/core/options'
import { BUDDHIST, fullYear, GREGORIAN } from '@timewords/time/calendar/calendars'
import type { Day } from '@timewords/time/calendar/gregorian'
import { calendarDayOf } from '@timewords/time/calendar/wall-time'
import { instantAt, type Zone, zoneOf } from '@timewords/time/calendar/zone'
import { readNow } from '@timewords/time/read/moment'
import { MINUTE_MS } from '@timewords/time/units'
import { fail } from '@timewords/words/reading/input'
import { PARSE_DATE_OPTIONS, type ParseDateOptions } from '../options'
import { compilePattern, type Pattern } from '../pattern/compile'
import type { Field } from '../pattern/fields'
import { checkReadable, unreadableCalendarError } from './match-pattern'
import { checkDateRange, readDate, toWallTime } from './read-date'

function posixYear(twoDigits: number, field: Field, { rules }: Pattern): number {
  const calendar = field === 'isoWeekYear' ? GREGORIAN : field === 'buddhistYear' ? BUDDHIST : rules.calendar
  return fullYear(twoDigits, calendar)
}

interface Defaults {
  toYear: ((twoDigits: number) => number) | undefined
  zone: Zone
  today(): Day
}

function parseWithPattern(text: unknown, pattern: Pattern, { toYear, zone, today }: Defaults): Date {
  const { input, date, parsed } = readDate(text, pattern, {
    toYear: toYear ?? ((twoDigits, field) => posixYear(twoDigits, field, pattern)),
    zone,
    today,
  })
  if (date.hour === undefined && parsed.hourOfPeriod !== undefined)
    fail(input, 'ambiguous', 0, 'the hour may be AM or PM; use "H", or add "a" to the pattern')
  const wall = toWallTime({ ...date, hour: date.hour ?? parsed.dayPeriod })
  const { offset } = date
  const epochMs = date.epochMs ?? (offset === undefined ? instantAt(wall, zone) : wall - offset * MINUTE_MS)
  return new Date(checkDateRange(input, epochMs))
}

/** How close a pattern came to matching. An invalid date ranks above any syntax error. */
const errorRank = ({ code, index = 0 }: TimewordsError) => (code === 'syntax' ? index : Infinity)

export function parseDate(
  context: Context,
  text: unknown,
  format: string | readonly string[],
  options: ParseDateOptions,
): Date {
  const { dialect, tokens, yearConverter } = checkOptions(PARSE_DATE_OPTIONS, options)
  const patterns = (Array.isArray(format) ? format : [format]).map((source) =>
    compilePattern(context, source, options.locale, dialect, tokens),
  )
  if (patterns.length === 0) rejectOption('pattern', format, 'at least one pattern')
  patterns.forEach(checkReadable)
  if (patterns[0].unsupportedCalendar)
    throw unreadableCalendarError(options.locale ?? context.settings.locale)
  const zone = zoneOf(options.timeZone ?? context.settings.timeZone)
  const today = () => calendarDayOf(readNow(options.now ?? context.settings.now, zone), zone)
  const defaults = { toYear: yearConverter, zone, today }

  let bestError: TimewordsError | undefined
  for (const pattern of patterns) {
    try {
      return parseWithPattern(text, pattern, defaults)
    } catch (error) {
      if (!(error instanceof TimewordsError) || error.index === undefined) throw error
      if (!bestError || errorRank(error) > errorRank(bestError)) bestError = error
    }
  }
  throw bestError
}
