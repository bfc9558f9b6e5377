import { dayOf, weekdayOf } from '../calendar/gregorian'
import { WEEKDAY_ABBREVIATIONS } from '../calendar/zone'

const MONTHS = 'january february march april may june july august september october november december'

/** A comment, the ending of an ordinal, and the dot of an abbreviation. */
const TRIMMINGS = /\(.*\)$|(\d)(?:st|nd|rd|th)\b|([a-z])\./g
const DATE_THEN_TIME = /^(.+?)(?:(?: at)? (\d\d?)(:\d\d(?::[\d.]+)?|(?= ?[ap]m)) ?([ap]m)?([ +].*)?)?$/
/** "17 june 2026" or "june 17 2026", perhaps after a weekday. */
const DATE = /^(?:([a-z]+) ?)??(?:(\d\d?)[ -]([a-z]{3,})|\b([a-z]{3,}) (\d\d?))[ -](\d{4})$/
const YEAR_FIRST = /^\d{4}(\/\d\d?){2}$/
const RFC_2822 = /[a-z] \d{4} [\d:]+ ...$/

const pad = (value: number | string) => String(value).padStart(2, '0')

function isoDate(text: string): string | undefined {
  if (YEAR_FIRST.test(text)) return text.split('/').map(pad).join('-')
  const match = DATE.exec(text)
  if (!match) return undefined
  const [, weekday, dayBefore, monthAfter, monthName = monthAfter, day = dayBefore, year] = match
  const month = MONTHS.split(' ').findIndex((name) => name.startsWith(monthName)) + 1
  if (weekday && !weekday.startsWith(WEEKDAY_ABBREVIATIONS[weekdayOf(dayOf(+year, month, +day))]))
    return undefined
  return [year, month, day].map(pad).join('-')
}

/** RFC 2822 fixes North America's abbreviations. Outside it, China writes CST too, Cuba CDT and Manila PST. */
function offsetFor(zone: string, isRfc2822: boolean): string {
  const american = /^([ecmp])([sd])t$/.exec(zone)
  if (!american || (!isRfc2822 && /c|ps/.test(zone))) return zone
  return `-0${'ecmp'.indexOf(american[1]) + (american[2] === 's' ? 5 : 4)}`
}

/**
 * Rewrites a date with an English month name, or year-first with slashes, as SQL writes it. One rule covers
 * RFC 2822, `Date#toString`, ctime and prose: a date, then perhaps a time, then perhaps the zone and the year.
 */
export function rewriteWrittenDate(written: string): string | undefined {
  const text = written
    .toLowerCase()
    .replace(TRIMMINGS, '$1$2')
    .replace(/[\s,]+/g, ' ')
    .trim()
  const [, start = '', hour, pastHour, dayPeriod, end = ''] = DATE_THEN_TIME.exec(text) ?? []
  const [lateYear = ''] = / \d{4}\b/.exec(end) ?? []
  const date = isoDate(start + lateYear)
  if (!date || !hour) return date
  if (dayPeriod && (+hour < 1 || +hour > 12)) return undefined
  const hour24 = dayPeriod ? (+hour % 12) + (dayPeriod === 'pm' ? 12 : 0) : hour
  const zone = offsetFor(end.replace(lateYear, '').trim(), RFC_2822.test(text))
  return `${date} ${pad(hour24)}${pastHour} ${zone}`.trim()
}
