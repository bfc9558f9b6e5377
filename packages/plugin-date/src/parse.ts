import { type Context, TimewordsError } from '@timewords/core'
import { invalid, rejectOption } from '@timewords/core/errors'
import { GREGORIAN } from '@timewords/time/calendar/calendars'
import type { Day } from '@timewords/time/calendar/gregorian'
import { calendarDayOf } from '@timewords/time/calendar/wall-time'
import { instantAt, type Zone, zoneOf } from '@timewords/time/calendar/zone'
import { readNow } from '@timewords/time/read/moment'
import { MINUTE_MS } from '@timewords/time/units'
import { fail } from '@timewords/words/reading/input'
import { compile, extrasOf, type Pattern } from './compile'
import type { Field } from './fields'
import type { ParseDateOptions } from './options'
import { readDate, wallTimeIn, withinRange, yearConverterOf } from './read-date'
import { checkReadable } from './read-steps'

/** Two digits stand for the hundred years from this day of 1969 on, as in POSIX. */
const START_OF_CENTURY: Day = -1

function posixYear(twoDigits: number, field: Field, { counting }: Pattern): number {
  const first = (field === 'isoWeekYear' ? GREGORIAN : counting.calendar).dateOf(START_OF_CENTURY).year
  return first + ((twoDigits + 100 - (first % 100)) % 100)
}

interface Defaults {
  toYear: ((twoDigits: number) => number) | undefined
  zone: Zone
  today(): Day
}

function parseBy(text: unknown, pattern: Pattern, { toYear, zone, today }: Defaults): Date {
  const { input, known, said } = readDate(text, pattern, {
    toYear: toYear ?? ((twoDigits, field) => posixYear(twoDigits, field, pattern)),
    zone,
    today,
  })
  if (known.hour === undefined && said.hourOfPeriod !== undefined)
    fail(input, 'ambiguous', 0, 'the hour may be before or after noon; use H, or add a to the pattern')
  const wall = wallTimeIn({ ...known, hour: known.hour ?? said.dayPeriod })
  const { offset } = known
  const epochMs = known.epochMs ?? (offset === undefined ? instantAt(wall, zone) : wall - offset * MINUTE_MS)
  return new Date(withinRange(input, epochMs))
}

/** How near a pattern came to fitting: a date that is wrong is nearer than any text that is not one. */
const nearness = ({ code, index = 0 }: TimewordsError) => (code === 'syntax' ? index : Infinity)

export function parseDate(
  context: Context,
  text: unknown,
  format: string | readonly string[],
  options: ParseDateOptions,
): Date {
  const extras = extrasOf('tokens', options.tokens)
  const patterns = (Array.isArray(format) ? format : [format]).map((one) =>
    compile(context, one, options, extras),
  )
  if (patterns.length === 0) rejectOption('pattern', format, 'at least one pattern')
  patterns.forEach(checkReadable)
  if (patterns[0].foreignCalendar) {
    const calendars = 'the calendar gregory, buddhist or persian, in which alone dates can be read'
    throw invalid('locale', options.locale ?? context.settings.locale, calendars)
  }
  const zone = zoneOf(options.timeZone ?? context.settings.timeZone)
  const today = () => calendarDayOf(readNow(options.now ?? context.settings.now, zone), zone)
  const defaults = { toYear: yearConverterOf(options.yearConverter), zone, today }

  let nearest: TimewordsError | undefined
  for (const pattern of patterns) {
    try {
      return parseBy(text, pattern, defaults)
    } catch (error) {
      if (!(error instanceof TimewordsError) || error.index === undefined) throw error
      if (!nearest || nearness(error) > nearness(nearest)) nearest = error
    }
  }
  throw nearest
}
