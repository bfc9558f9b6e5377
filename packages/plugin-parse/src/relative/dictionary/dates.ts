import { FIRST_OF_MONTH_SUFFIXES } from '@timewords/locales/rules/calendar'
import { DATE_MARKS } from '@timewords/locales/rules/moments'
import { withEndings } from '@timewords/locales/word-forms'
import { type Calendar, findCalendar, GREGORIAN, PERSIAN } from '@timewords/time/calendar/calendars'
import { weekdayOf } from '@timewords/time/calendar/gregorian'
import { DAY_MS } from '@timewords/time/units'
import {
  compilePatterns,
  ORDINAL_DAY,
  ORDINAL_DAY_OR_HOUR,
  type Pattern,
  type PatternTree,
} from '../grammar/patterns'
import type { Builder } from './builder'
import { abbreviationsOf, addMeaning, eachWord } from './meanings'

export interface DateRules {
  datePatterns: PatternTree
  /** The calendar of the locale's own dates. */
  calendar: Calendar
  hasGregorianMonths: boolean
  /** The orders that a date in digits can have, such as 'dmy'. There is one if the locale's order is certain. */
  orders: string[]
  /** The same, for a date that ends with a year of four digits. */
  ordersWithYearLast: string[]
  dateSeparator: string | undefined
}

/** Here `D` is a day with its marks, and `Y` is a year with its mark. */
const DATES = [
  'D{of?}{month}',
  'D{of?}{month}{of?}Y',
  '{day}{month}-{year}',
  '{month}D',
  '{month}D{of?}Y',
  'Y{month}D',
  'YD{month}',
  '{monthNumber}{monthMark}D',
  'Y{monthNumber}{monthMark}D',
  '{dayPrefix}{day}{daySuffix?}',
  '{day}{daySuffix}',
  '{weekday}{day}',
  '{month}',
  '{month}{of?}Y',
  'Y{month}',
]

const datePattern = (text: string): Pattern => ({
  text: text.replace('D', '{dayPrefix?}{day}{daySuffix?}').replace('Y', '{year}{yearMark?}'),
})

/** Formats a date of each month, so that all output of `calendar` can be read. */
function writtenPatterns({ source, key }: Builder, calendar: Calendar): Pattern[] {
  const { year } = calendar.dateOf(0)
  return Array.from({ length: 12 }, (_, index) => {
    const day = calendar.dayOf(year, index + 1, 22)
    const weekday = key(source.calendar.weekday(weekdayOf(day)))
    return (['withYear', 'withoutYear', 'withWeekday'] as const).map((style) => {
      const sample = key(source.calendar.date(day * DAY_MS, style))
      const text = sample.replace(`${year}`, '{year}').replace('22', '{day}{daySuffix?}')
      return { text: style === 'withWeekday' ? text.replace(weekday, '{weekday}') : text, value: index + 1 }
    })
  }).flat()
}

function addMonthNames({ source, dictionary, terms, key, addTerm }: Builder): void {
  const months = Array.from({ length: 12 }, (_, index) =>
    [
      ...source.months.map((names) => names[index] ?? ''),
      ...(source.spellings?.months?.[index + 1] ?? []),
      ...dictionary.everyday.flatMap(({ monthNames }) => monthNames?.[index] ?? []),
    ].filter((name) => /\D/.test(key(name))),
  )
  months.forEach((names, index) => {
    for (const name of names) addTerm(name, 'month', index + 1)
  })
  const taken = new Set([...terms.keys(), ...dictionary.phrases.keys()])
  months.forEach((names, index) => {
    // Catalan "de maig" must not become "demà", which is tomorrow.
    const starts = names.filter((name) => !name.includes(' ')).flatMap((name) => abbreviationsOf(key(name)))
    for (const start of starts) if (!taken.has(start)) addTerm(start, 'month', index + 1)
  })
}

/** The orders of a date in digits. There is more than one where people who use the locale do not agree. */
function numericOrders({ source, key }: Builder): Pick<DateRules, 'orders' | 'ordersWithYearLast'> {
  const { numericPattern, calendar, region } = source
  const isEnglish = calendar.relative.language === 'en'
  const own =
    isEnglish && region === 'US' ? 'mdy' : numericPattern.toLowerCase().replace(/'.*?'|[^dmy]|(.)(?=\1)/g, '')
  // English with no region has the American pattern, but people all over the world use it.
  const isCertain = own === 'dmy' || (own === 'mdy' && (!isEnglish || region === 'US'))
  const ordersWithYearLast = isCertain ? [own] : ['dmy', 'mdy']
  if (own !== 'ymd') return { orders: ordersWithYearLast, ordersWithYearLast }
  // Swedish writes "2026-06-22", but also "22/6", as in "22 juni". Japanese has the month first in both.
  const endsWithDay = /.22\D{0,3}$/.test(key(calendar.date(21 * DAY_MS, 'withoutYear')))
  return { orders: endsWithDay && !isEnglish ? [own] : [own, 'dmy'], ordersWithYearLast }
}

/** Adds the words for dates. */
export function addDateWords(builder: Builder): DateRules {
  const { source, dictionary, key, list, addTerm } = builder
  const { language } = source.calendar.relative
  const { year = [], month = [], day = [] } = DATE_MARKS[language] ?? {}
  const suffixes = [...day, FIRST_OF_MONTH_SUFFIXES[language] ?? ''].map((suffix) => `{0}${suffix}`)
  const ordinalForms = (source.ordinals?.day ?? []).map(([form]) => form.replace(/.*#/, '{0}'))
  for (const pattern of [...list('dayOfMonth'), ...suffixes, ...ordinalForms]) {
    const [prefix, suffix] = key(pattern).split('{0}')
    addTerm(prefix, 'dayPrefix')
    addTerm(suffix, 'daySuffix')
  }
  for (const mark of month) addTerm(mark, 'monthMark')
  for (const mark of [...year, ...list('yearMarks')]) addTerm(mark, 'yearMark')
  for (const word of list('of')) addTerm(word, 'of')
  for (const { ordinals, hasOrdinalHours } of dictionary.everyday) {
    const slots = hasOrdinalHours ? ORDINAL_DAY_OR_HOUR : ORDINAL_DAY
    eachWord(ordinals, (forms, value) => {
      for (const form of withEndings(forms)) addMeaning(builder.terms, key(form), { slots, value })
    })
  }
  addMonthNames(builder)

  // The dates of a calendar that only Intl can count in are not read. Names of Gregorian months still are.
  const own = findCalendar(source.calendar.calendarName)
  return {
    datePatterns: compilePatterns([...DATES.map(datePattern), ...(own ? writtenPatterns(builder, own) : [])]),
    calendar: own ?? GREGORIAN,
    hasGregorianMonths: own !== PERSIAN,
    dateSeparator: /[-./]/.exec(source.numericPattern)?.[0],
    ...(own ? numericOrders(builder) : { orders: [], ordersWithYearLast: [] }),
  }
}
