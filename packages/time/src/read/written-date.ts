import { dayOf, weekdayOf } from '../calendar/gregorian'
import { WEEKDAY_ABBREVIATIONS } from '../calendar/zone'

const MONTHS = 'january february march april may june july august september october november december'

/** The ending of an ordinal, the dot of an abbreviation, and a comment after a zone. */
const TRIMMINGS = /(\d)(?:st|nd|rd|th)\b|([a-z])\.|([-+]\d{4}|[ctz]) *\(.*\)$/g
const DATE_THEN_TIME = /^(.+?)(?:(?: at)? (\d\d?)(:\d\d(?::[\d.]+)?|(?= ?[ap]m)) ?([ap]m)?([ +].*)?)?$/
const YEAR_FIRST = /^\d{4}\/\d+\/\d+$/
const MONTH_FIRST = /([a-z]+) (\d\d?) /
const DAY_FIRST = /^([a-z]*) ?(\d\d?)[ -]([a-z]{3,})[ -](\d{4})$/
const RFC_2822 = /[a-z] \d{4} [\d:]+ ...$/
const BEFORE_LONE_DIGIT = /[-+ ](?=\d\b)/g

/** Year, month and day, with hyphens. A name that is no month's is month 0, which no date has. */
function numericDate(text: string): string | undefined {
  if (YEAR_FIRST.test(text)) return text.replace(/\//g, '-')
  const match = DAY_FIRST.exec(text) ?? DAY_FIRST.exec(text.replace(MONTH_FIRST, '$2 $1 '))
  if (!match) return undefined
  const [, weekday, day, monthName, year] = match
  const month = MONTHS.split(' ').findIndex((name) => name.startsWith(monthName)) + 1
  const trueWeekday = WEEKDAY_ABBREVIATIONS[weekdayOf(dayOf(+year, month, +day))]
  return !weekday || weekday.startsWith(trueWeekday) ? `${year}-${month}-${day}` : undefined
}

/** RFC 2822 fixes North America's abbreviations. Outside it, China writes CST too, Cuba CDT and Manila PST. */
function offsetFor(zone: string, text: string): string {
  const isAmerican = /^[ecmp][sd]t$/.test(zone) && (!/c|ps/.test(zone) || RFC_2822.test(text))
  return isAmerican ? `-${'ecmp'.indexOf(zone[0]) + (zone[1] === 's' ? 5 : 4)}` : zone
}

/**
 * Rewrites a date with an English month name, or year-first with slashes, as SQL writes it. One rule covers
 * RFC 2822, `Date#toString`, ctime and prose: a date, then perhaps a time, then perhaps the zone and the year.
 */
export function rewriteWrittenDate(written: string): string | undefined {
  const text = written
    .toLowerCase()
    .replace(TRIMMINGS, '$1$2$3')
    .replace(/[\s,]+/g, ' ')
  const [, start = '', hour, pastHour, dayPeriod, end = ''] = DATE_THEN_TIME.exec(text) ?? []
  const [lateYear = ''] = / \d{4}\b/.exec(end) ?? []
  const date = numericDate(start + lateYear)
  if (!date || (dayPeriod && (+hour < 1 || +hour > 12))) return undefined
  const hour24 = dayPeriod ? (+hour % 12) + (dayPeriod === 'pm' ? 12 : 0) : hour
  const time = hour ? ` ${hour24}${pastHour} ${offsetFor(end.replace(lateYear, '').trim(), text)}` : ''
  return (date + time).trim().replace(BEFORE_LONE_DIGIT, '$&0')
}
