import type { NamesTable } from '@timewords/core/sections/names'
import type { RelativeReadingTable } from '@timewords/core/sections/relative-reading'
import type { Source } from '@timewords/words/locale/resolve'
import { type CalendarWords, calendarWords } from '@timewords/words/sources/dates/calendar-words'
import { wallFormat } from '@timewords/words/sources/dates/intl-dates'
import { type RelativeWords, relativeWords } from '@timewords/words/sources/relative-words'
import { type UnitWords, unitWords } from '@timewords/words/sources/unit-words'
import { WIDTHS } from '@timewords/words/text/forms'
import { builtInWords } from '../../vocabulary/languages'

/** The words that `relative` writes with, and those that people use beside them. */
export interface MomentWords {
  relative: RelativeWords
  units: UnitWords | undefined
  everyday: RelativeReadingTable
}

/** "last week" to "next year", in every width. */
function intlPeriods(locale: string): RelativeReadingTable {
  const formats = WIDTHS.map((style) => new Intl.RelativeTimeFormat(locale, { style, numeric: 'auto' }))
  const [weeks, months, years] = (['week', 'month', 'year'] as const).map((unit) =>
    Object.fromEntries(
      [-1, 0, 1].map((offset) => [offset, formats.map((each) => each.format(offset, unit))]),
    ),
  )
  return { weeks, months, years }
}

export const momentWords: Source<MomentWords> = {
  builtIn: builtInWords,
  fromTable(table, tag) {
    const relative = relativeWords.fromTable(table, tag)
    return (
      relative && { relative, units: unitWords.fromTable(table, tag), everyday: table.relativeReading ?? {} }
    )
  },
  fromIntl(tag) {
    const relative = relativeWords.fromIntl(tag)
    return relative && { relative, units: unitWords.fromIntl(tag), everyday: intlPeriods(tag.full) }
  },
}

type Names = readonly string[]

/** The words that `calendar` writes with, and the other forms that dates have. */
export interface DateWords extends Pick<NamesTable, 'spellings' | 'ordinals'> {
  calendar: CalendarWords
  region: string | undefined
  /** The Gregorian months, in each form that is known. */
  months: Names[]
  shortWeekdays: Names
  /** The date in digits, such as "dd.MM.y". It is empty if it is not known. */
  numericPattern: string
}

function intlDateForms(locale: string) {
  const twelve = Array.from({ length: 12 }, (_, month) => Date.UTC(2001, month))
  const monthsWith = (options: Intl.DateTimeFormatOptions) => {
    const format = wallFormat(locale, options)
    return twelve.map((wall) => format.formatToParts(wall).find(({ type }) => type === 'month')?.value ?? '')
  }
  const weekday = wallFormat(locale, { weekday: 'short' })
  return {
    months: [
      { month: 'long', day: 'numeric' } as const,
      { month: 'long' } as const,
      { month: 'short' } as const,
    ].map(monthsWith),
    // 7 January 2001 was a Sunday.
    shortWeekdays: twelve.slice(0, 7).map((_, index) => weekday.format(Date.UTC(2001, 0, 7 + index))),
    numericPattern: wallFormat(locale, {})
      .formatToParts(0)
      .map(({ type, value }) => (type === 'literal' ? value : type[0]))
      .join(''),
  }
}

export const dateWords: Source<DateWords> = {
  builtIn: (language) => calendarWords.builtIn(language),
  fromTable(table, tag) {
    const calendar = calendarWords.fromTable(table, tag)
    const { names } = table
    const { long = [], short = [] } = names?.standaloneMonths ?? {}
    return (
      calendar && {
        ...names,
        calendar,
        region: tag.region,
        months: [table.calendar?.months ?? [], names?.months.short ?? [], long, short],
        shortWeekdays: names?.weekdays.short ?? [],
        numericPattern: names?.formats?.dates[0] ?? '',
      }
    )
  },
  fromIntl(tag) {
    const calendar = calendarWords.fromIntl(tag)
    return calendar && { calendar, region: tag.region, ...intlDateForms(tag.full) }
  },
}
