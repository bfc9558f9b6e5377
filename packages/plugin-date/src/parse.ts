import type { Context } from '@timewords/core'
import { dateOf, dayOf, isRealDate, timeOfDay, weekdayOf } from '@timewords/time/calendar/gregorian'
import { instantAt, MAX_EPOCH_MS, zoneOf } from '@timewords/time/calendar/zone'
import { calendarDayOf, readNow } from '@timewords/time/read/moment'
import { DAY_MS, MINUTE_MS } from '@timewords/time/units'
import { fail } from '@timewords/words/reading/input'
import { compile, extrasOf } from './compile'
import type { Known } from './fields'
import type { ParseDateOptions } from './options'
import { readDate, yearConverterOf } from './read-date'
import { checkReadable } from './read-steps'

const posixYear = (twoDigits: number) => twoDigits + (twoDigits < 69 ? 2000 : 1900)

/** A weekday with no day of the month is the first such day from where the other fields leave off. */
function onItsWeekday({ weekday, day: givenDay }: Known, known: Known): Known {
  if (weekday === undefined || givenDay !== undefined || !isRealDate(known.year ?? 0, known.month ?? 0, 1))
    return known
  const first = dayOf(known.year ?? 0, known.month ?? 1, known.day ?? 1)
  return { ...known, ...dateOf(first + ((weekday - weekdayOf(first) + 7) % 7)) }
}

export function parseDate(context: Context, text: unknown, format: string, options: ParseDateOptions): Date {
  const pattern = compile(context, format, options, extrasOf('tokens', options.tokens))
  checkReadable(pattern)
  const toYear = yearConverterOf(options.yearConverter) ?? posixYear
  const zone = zoneOf(options.timeZone ?? context.settings.timeZone)

  /** Fields above the largest one given are today's; those below it start at their beginning. */
  function complete(known: Known): Known {
    const month = known.month ?? (known.quarter && known.quarter * 3 - 2)
    if (known.year !== undefined) return { ...known, month: month ?? 1, day: known.day ?? 1 }
    const today = dateOf(calendarDayOf(readNow(options.now ?? context.settings.now, zone), zone))
    return {
      ...known,
      year: today.year,
      month: month ?? today.month,
      day: known.day ?? (month ? 1 : today.day),
    }
  }

  const { input, known } = readDate(text, pattern, toYear, (given) => onItsWeekday(given, complete(given)))
  if (known.hour === undefined && known.hourOfPeriod !== undefined) {
    fail(input, 'ambiguous', 0, 'the hour may be before or after noon; use H, or add a to the pattern')
  }
  const {
    year = 0,
    month = 1,
    day = 1,
    dayPeriod = 0,
    hour = dayPeriod * 12,
    minute = 0,
    second = 0,
    millisecond = 0,
    offset,
  } = known
  const wall = dayOf(year, month, day) * DAY_MS + timeOfDay(hour, minute, second) + millisecond
  const epochMs = offset === undefined ? instantAt(wall, zone) : wall - offset * MINUTE_MS
  return Math.abs(epochMs) <= MAX_EPOCH_MS
    ? new Date(epochMs)
    : fail(input, 'out-of-range', 0, 'a Date ends at the year 275760')
}
