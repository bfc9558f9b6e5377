import { type Calendar, fullYear, GREGORIAN } from '@timewords/time/calendar/calendars'
import { matchAt, written } from '@timewords/words/reading/input'
import type { Piece, WrittenDate } from './parts'
import { type Match, matchPatterns, type Token } from './patterns'
import type { Scanner } from './scanner'

/** Where a locale counts its years otherwise, people still write the Gregorian ones of our time. */
const calendarOfYear = (year: number | undefined, own: Calendar) =>
  year && year >= 1900 && year < 2200 ? GREGORIAN : own

/** Whether a number beside a month can be its year. Only the patterns of `calendar` have years of three or five digits. */
function isYear({ input }: Scanner, { start, end, digits = '' }: Token, isOwnPattern: boolean): boolean {
  // "Oct 2 1500" can be a time. In "115年", the year is counted in Taiwan's era. Six digits can be beyond a `Date`.
  const mayBeTime =
    /^1[0-8](00|15|30|45)$/.test(digits) &&
    end === input.folded.text.length &&
    !written(input, start - 2, start).includes(',')
  return !mayBeTime && (isOwnPattern ? /^([2-9]\d\d|[1-9]\d{3,4})$/ : /^[1-9]\d{3}$/).test(digits)
}

function namedDate(scanner: Scanner, position: number, { pattern, tokens, end }: Match): Piece | undefined {
  const { grammar } = scanner
  const { year, month, monthNumber, day, dayPrefix, daySuffix, weekday } = tokens
  if (year && !isYear(scanner, year, Boolean(pattern.value))) return undefined
  const hasMonth = pattern.value || month || monthNumber
  const isMarked = dayPrefix || daySuffix
  // "45日" is no date, and on a 12-hour clock "Friday 9" is more likely an hour.
  if (day && !hasMonth && (day.value > 31 || day.value < (isMarked || !grammar.isTwelveHour ? 1 : 13)))
    return undefined
  // "Monday one" and "Monday first" are no dates either.
  if (day && !hasMonth && !isMarked && !day.digits) return undefined
  const { calendar, hasGregorianMonths } = grammar
  const isOwn = pattern.value || monthNumber || !month
  const date: WrittenDate = {
    position,
    calendar: hasGregorianMonths ? calendarOfYear(year?.value, calendar) : isOwn ? calendar : GREGORIAN,
    year: year?.value,
    month: pattern.value || (month ?? monthNumber)?.value,
    day: day?.value,
  }
  return { parts: weekday ? { date, weekday: { index: weekday.value } } : { date }, end }
}

const THREE_NUMBERS = /(\d{4}|\d\d?)([-./ ])(\d\d?)\2(\d{4}|\d\d?)(?![\d:])/y
const TWO_NUMBERS = /(\d\d?)([-./ ])(\d\d?)(?![\d:])/y

/** A date in digits, once for each order of day and month that the locale allows. */
function numericDates({ input, grammar }: Scanner, position: number, form: RegExp): Piece[] {
  const match = matchAt(form, input.folded.text, position)
  if (!match) return []
  const [whole, first, separator, second, third] = match
  const end = position + whole.length
  // A space is what remains of the dots in "18. 7. 2014".
  const mark = separator === ' ' && /^\d+\. /.test(written(input, position, end)) ? '.' : separator
  // Two numbers need a slash or the locale's own mark, because "1.5" is a decimal and "3-5" is a range.
  const isDottedPair = mark === '.' && second.length === 2 && grammar.orders.join() === 'dmy'
  if (third ? mark === ' ' : !(mark === '/' || mark === grammar.dateSeparator || isDottedPair)) return []
  const numbers: Record<string, string[]> = {
    dmy: [third, second, first],
    mdy: [third, first, second],
    ymd: third ? [first, second, third] : [third, first, second],
  }
  const orders =
    first.length === 4 ? ['ymd'] : third?.length === 4 ? grammar.ordersWithYearLast : grammar.orders
  return orders.flatMap((order) => {
    const [year, month, day] = numbers[order]
    if (year?.length === 1) return []
    const { calendar: own } = grammar
    const calendar = calendarOfYear(+year, own)
    const fourDigits = year ? (year.length === 2 ? fullYear(+year, own) : +year) : undefined
    return { parts: { date: { position, calendar, year: fourDigits, month: +month, day: +day } }, end }
  })
}

/** The dates that start at a position: "July 4th, 2027", "18.07.14", "the 15th". */
export function datesAt(scanner: Scanner, position: number): Piece[] {
  const matches = matchPatterns(scanner, scanner.grammar.datePatterns, position)
  return [
    ...matches.map((match) => namedDate(scanner, position, match)).filter((piece) => piece !== undefined),
    ...numericDates(scanner, position, THREE_NUMBERS),
    ...numericDates(scanner, position, TWO_NUMBERS),
  ]
}
