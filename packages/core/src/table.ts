import type { ByWidth, PluralCategory, PluralForms } from './forms'
import type { CalendarTable } from './sections/calendar'
import type { CasesTable } from './sections/cases'
import type { NamesTable } from './sections/names'
import type { ReadingTable } from './sections/reading'
import type { RelativeReadingTable } from './sections/relative-reading'
import type { DurationUnit, RelativeUnit } from './values'

export interface NumberSymbols {
  /** The ten digits, from zero. */
  digits: string
  decimal: string
  group: string
  minus: string
  /** Default: `+`, with the direction marks that `minus` has. */
  plus?: string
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

/** How two counts of one unit are written together: "2–5 hours". */
export interface RangesTable {
  /** What stands between the two numbers. */
  separator: string
  /** A range has the plural category of its end, except for these pairs of start and end: `{ 'other-one': 'other' }`. */
  plurals?: { [Pair in `${PluralCategory}-${PluralCategory}`]?: PluralCategory }
}

export interface RelativeTable {
  past: ByWidth<Record<RelativeUnit, PluralForms>>
  future: ByWidth<Record<RelativeUnit, PluralForms>>
  now: ByWidth<string>
  /** Words for days by their distance from today: `{ '-1': 'yesterday', 0: 'today' }`. */
  days: ByWidth<Record<number, string>>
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
  /** The category of a count whose decimals end in zero, such as "1.0", which a number cannot express. */
  decimalPlural?(count: string): PluralCategory
  numbers: NumberSymbols
  /** Symbols for the numbering systems that a tag may ask for with `-u-nu-`. */
  numberingSystems?: Record<string, NumberSymbols>
  /** `long` has the conjunction. `units` joins long units without it, for `formatStyle`; the default is `short`. */
  lists: ByWidth<ListSeparators> & { units?: ListSeparators }
  units?: ByWidth<Record<DurationUnit, PluralForms>>
  ranges?: RangesTable
  relative?: RelativeTable
  calendar?: CalendarTable
  names?: NamesTable
  cases?: CasesTable | undefined
  reading?: ReadingTable | undefined
  relativeReading?: RelativeReadingTable | undefined
}
