import { millisecondsIn } from '@timewords/time/arithmetic/total'
import { WHOLE } from '@timewords/time/arithmetic/unit-lengths'
import { addMonths } from '@timewords/time/calendar/gregorian'
import { calendarDayOf, wallTimeOf } from '@timewords/time/calendar/wall-time'
import { instantAt, MAX_EPOCH_MS, type Zone } from '@timewords/time/calendar/zone'
import { readDuration } from '@timewords/time/read/duration'
import { DAY_MS, DAYS, HOURS, MONTHS, type Unit, WEEKS, YEARS } from '@timewords/time/units'
import { type Fields, type Moment, momentAt } from '@timewords/time/values'

/** Where a duration leads from now, and the two moments between which it is counted. */
interface Reach {
  moment: Moment
  start: Moment
  end: Moment
}

/** The fields of a value that is plainly a duration. What is more likely a faulty date is not one. */
function fieldsOf(value: unknown): Fields | undefined {
  const isCandidate =
    typeof value === 'object'
      ? value && !('month' in value && ('year' in value || 'day' in value))
      : typeof value === 'string' && /p/i.test(value)
  if (!isCandidate) return undefined
  try {
    const { fields } = readDuration(value, 'UTC') as { fields?: Fields }
    // Only another library's zero has no field at all.
    return fields?.length || (value as object).constructor !== Object ? fields : undefined
  } catch {
    // The caller reports it as a bad date.
    return undefined
  }
}

/** Adds a duration to now as Temporal does: months and days on the calendar, and the rest as elapsed time. */
export function reachOf(value: unknown, now: Moment, zone: Zone, largest: Unit): Reach | undefined {
  const fields = fieldsOf(value)
  if (!fields) return undefined
  const months = (fields[YEARS] ?? 0) * 12 + (fields[MONTHS] ?? 0)
  const days = (fields[WEEKS] ?? 0) * 7 + (fields[DAYS] ?? 0)
  const rest = [0, months % 1, 0, days % 1, ...fields.slice(HOURS)]
  const elapsed = millisecondsIn({ fields: rest, asGiven: false }, WHOLE)

  function addTo(start: Moment): Moment {
    const day = calendarDayOf(start, zone)
    const shift = (addMonths(day, Math.trunc(months)) + Math.trunc(days) - day) * DAY_MS
    if (!(Math.abs(start.epochMs + shift) < MAX_EPOCH_MS)) return momentAt(NaN)
    return momentAt((shift ? instantAt(wallTimeOf(start, zone) + shift, zone) : start.epochMs) + elapsed)
  }

  const moment = addTo(now)
  // 31 January and a month is 28 February, which is not a whole month away. From three days earlier, it is.
  const today = calendarDayOf(now, zone)
  const isCutShort = addMonths(addMonths(today, Math.trunc(months)), -Math.trunc(months)) !== today
  const start = isCutShort ? momentAt(now.epochMs - 3 * DAY_MS) : now
  const end = addTo(start)
  if (!(Math.abs(moment.epochMs) <= MAX_EPOCH_MS && Math.abs(end.epochMs) <= MAX_EPOCH_MS)) return undefined
  // Whole days are counted as dates, so that a day of 23 hours is still a day.
  if ((months || days) && !elapsed && largest <= DAYS) end.day = calendarDayOf(end, zone)
  return { moment, start, end }
}
