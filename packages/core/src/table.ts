import type { DurationUnit, RelativeUnit, Width } from './values'

/** CLDR's plural categories. */
export type PluralCategory = 'zero' | 'one' | 'two' | 'few' | 'many' | 'other'

/** One pattern, or a pattern for each plural category that needs its own. `{0}` stands for the number. */
export type PluralForms = string | ({ other: string } & { [Category in PluralCategory]?: string })

/** A missing `narrow` falls back to `short`, and a missing `short` to `long`. */
export type ByWidth<Value> = { long: Value; short?: Value; narrow?: Value }

export interface NumberSymbols {
  /** The ten digits, from zero. */
  digits: string
  decimal: string
  group: string
  minus: string
  /** The size of the groups left of the last three digits: 2 in "12,34,567". Default 3. */
  groupSize?: number
  /** The fewest digits that are grouped: 5 where "1234" stays whole. Default 4. */
  groupFrom?: number
}

/** What stands between the items of a list. */
export interface ListSeparators {
  /** Between the items of a list of two. */
  pair: string
  /** After the first of three or more. */
  start: string
  middle: string
  /** Before the last of three or more. */
  end: string
  /** After the last item. */
  suffix?: string
}

export interface RelativeTable {
  past: ByWidth<Record<RelativeUnit, PluralForms>>
  future: ByWidth<Record<RelativeUnit, PluralForms>>
  now: ByWidth<string>
  /** Words for days by their distance from today: `{ '-1': 'yesterday', 0: 'today' }`. */
  days: ByWidth<Record<number, string>>
}

/** Dates and times in running text. The patterns use the placeholders listed in docs/locales.md. */
export interface CalendarTable {
  /** From January, as they stand in a date. */
  months: readonly string[]
  /** For the few locales whose patterns use a second form of the month. */
  altMonths?: readonly string[]
  /** From Sunday. */
  weekdays: readonly string[]
  /** AM and PM. */
  dayPeriods: readonly string[]
  /** Where the time is told by finer periods than AM and PM: one for each hour from 0. */
  hourPeriods?: readonly string[]
  /** The first day of the week: 0 is Sunday. */
  firstDay: number
  date: string
  dateWithoutYear: string
  time: string
  time12: string
  time24: string
  /** Joins a day, `{1}`, and a time, `{0}`. */
  dayAtTime: string
  /** "last Sunday" to "last Saturday", then the same for "this" and for "next". */
  weekdayPhrases?: readonly (readonly string[])[]
}

/** The names that date patterns need beside those in `CalendarTable`. */
export interface NamesTable {
  months: { short: readonly string[]; narrow: readonly string[] }
  /** Months outside a date, for each width in which they differ. */
  standaloneMonths?: { [Name in Width]?: readonly string[] }
  /** `shorter` is the two-letter form. */
  weekdays: { short: readonly string[]; shorter: readonly string[]; narrow: readonly string[] }
  quarters?: { long: readonly string[]; short: readonly string[] }
}

/**
 * The words of one locale. A plugin whose section is missing looks in the next source.
 *
 * @example
 * const table: LocaleTable = { tag: 'tok', plural: () => 'other', numbers, lists, units }
 */
export interface LocaleTable {
  tag: string
  /** Other tags that have exactly these words, such as `iw` for `he`. */
  aliases?: readonly string[]
  /** A language's table serves all its regions but these, which have conventions of their own. */
  exceptRegions?: readonly string[]
  plural(count: number): PluralCategory
  numbers: NumberSymbols
  /** Symbols for the numbering systems that a tag may ask for with `-u-nu-`. */
  numberingSystems?: Record<string, NumberSymbols>
  lists: ByWidth<ListSeparators>
  units?: ByWidth<Record<DurationUnit, PluralForms>>
  relative?: RelativeTable
  calendar?: CalendarTable
  names?: NamesTable
}
