import type { ByWidth, PluralCategory, PluralForms } from './forms'
import type { CalendarTable } from './sections/calendar'
import type { CasesTable } from './sections/cases'
import type { NamesTable } from './sections/names'
import type { ReadingTable } from './sections/reading'
import type { RelativeReadingTable } from './sections/relative-reading'
import type { DurationUnit, RelativeUnit } from './values'

/** The symbols that a locale uses in numbers. */
export interface NumberSymbols {
  /** The ten digits, starting with zero. */
  digits: string
  /** The decimal separator. */
  decimal: string
  /** The separator between groups of digits. */
  group: string
  /** The minus sign, with its direction marks if it has them. */
  minus: string
  /** The plus sign. Default: `+`, with the same direction marks as `minus`. */
  plus?: string
  /** The size of the digit groups before the last three digits: 2 in "12,34,567". Default: 3. */
  groupSize?: number
  /** The minimum number of digits for grouping. With 5, "1234" has no separator. Default: 4. */
  groupFrom?: number
}

/** The separators between the items of a list. */
export interface ListSeparators {
  /** The separator in a list of two items. */
  pair: string
  /** The separator after the first of three or more items. */
  start: string
  /** The separator between the middle items. */
  middle: string
  /** The separator before the last of three or more items. */
  end: string
  /** The text after the last item. Default: none. */
  suffix?: string
}

/** How to write a range in one unit, such as "2–5 hours". */
export interface RangesTable {
  /** The text between the two numbers. */
  separator: string
  /**
   * A range uses the plural category of its end. This field lists the exceptions by the categories of the start
   * and the end: `{ 'other-one': 'other' }`.
   */
  plurals?: { [Pair in `${PluralCategory}-${PluralCategory}`]?: PluralCategory }
}

/** The phrases for relative time. */
export interface RelativeTable {
  /** The patterns for the past, such as "{0} days ago". */
  past: ByWidth<Record<RelativeUnit, PluralForms>>
  /** The patterns for the future, such as "in {0} days". */
  future: ByWidth<Record<RelativeUnit, PluralForms>>
  /** The word for "now". */
  now: ByWidth<string>
  /** Words for days by their distance from today: `{ '-1': 'yesterday', 0: 'today' }`. */
  days: ByWidth<Record<number, string>>
}

/**
 * The words and rules of one locale. Import a table from `timewords/locales/<tag>`, or write your own. If a plugin
 * needs a section that the table does not have, it uses the next source of words, such as Intl.
 *
 * @example
 * import en from 'timewords/locales/en'
 * const table: LocaleTable = { ...en, tag: 'en-NZ', lists: { long: { ...en.lists.long, pair: ' & ' } } }
 * core.addLocale(table).humanize(90_000, { locale: 'en-NZ' }) // "1 minute & 30 seconds"
 */
export interface LocaleTable {
  /** The language tag, such as `de` or `pt-PT`. */
  tag: string
  /** Other tags that use this table, such as `iw` for `he`. */
  aliases?: readonly string[]
  /**
   * The regions that do not use this table, because they have their own conventions. Default: all regions of the
   * language use it.
   */
  exceptRegions?: readonly string[]
  /** Returns the plural category of a number. */
  plural(count: number): PluralCategory
  /**
   * Returns the plural category of a number whose decimals end in zero, such as "1.0". The argument is a string,
   * because a JavaScript number cannot keep that zero.
   */
  decimalPlural?(count: string): PluralCategory
  /** The digits and other symbols of numbers. */
  numbers: NumberSymbols
  /** The symbols of the other numbering systems that a tag can request with `-u-nu-`. */
  numberingSystems?: Record<string, NumberSymbols>
  /**
   * The list separators. `long` includes the word for "and". `units` joins long units without that word, for
   * `formatStyle`, and falls back to `short`.
   */
  lists: ByWidth<ListSeparators> & { units?: ListSeparators }
  /** The patterns for each unit, such as "{0} hours". `humanize` and the duration parser use them. */
  units?: ByWidth<Record<DurationUnit, PluralForms>>
  /** The rules for `humanizeRange`. */
  ranges?: RangesTable
  /** The phrases for `relative`. */
  relative?: RelativeTable
  /** The names and patterns for `calendar` and for dates. */
  calendar?: CalendarTable
  /** The additional names that date patterns need. */
  names?: NamesTable
  /** The units in each grammatical case, for the `case` option. */
  cases?: CasesTable | undefined
  /** The additional words that the duration parser accepts. */
  reading?: ReadingTable | undefined
  /** The additional words that `parseRelative` accepts. */
  relativeReading?: RelativeReadingTable | undefined
}
