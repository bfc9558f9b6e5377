import type { Width } from '../values'

/** The names that date patterns need beside those in `CalendarTable`. */
export interface NamesTable {
  months: { short: readonly string[]; narrow: readonly string[] }
  /** Months outside a date, for each width in which they differ. */
  standaloneMonths?: { [Name in Width]?: readonly string[] }
  /** `shorter` is the two-letter form. */
  weekdays: { short: readonly string[]; shorter: readonly string[]; narrow: readonly string[] }
  quarters?: { long: readonly string[]; short: readonly string[] }
}
