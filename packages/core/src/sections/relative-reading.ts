type Words = readonly string[]

/** Words by their distance from the present one: `{ '-1': ['yesterday'], 0: ['today'] }`. */
type ByOffset = Readonly<Record<number, Words>>

/** Words that only `parseRelative` needs, beside those that `relative` and `calendar` write. */
export interface RelativeReadingTable {
  /** What puts a duration, `{0}`, in the past: "{0} back". */
  past?: Words
  /** Where the past is an ending on the unit: a pattern for each, from years to seconds. */
  pastByUnit?: Words
  /** What puts a duration in the future: "{0} from now". */
  future?: Words
  /** What may stand around a duration, and changes nothing: "about {0}". */
  about?: Words
  /** The same around a day or a whole phrase: "on {0}". */
  on?: Words
  now?: Words
  days?: ByOffset
  weeks?: ByOffset
  months?: ByOffset
  years?: ByOffset
  /** What makes a weekday, week, month or year, `{0}`, the last, this or the next: `{ 1: ['next {0}'] }`. */
  nearby?: ByOffset
  /** More names for the weekdays, from Sunday. */
  weekdays?: readonly Words[]
  /** What may stand beside a time of day, and changes nothing: "at". */
  at?: Words
  /** What follows an hour, and may come before its minutes: "o'clock". */
  oclock?: Words
  /** What marks the hours from 1 to 11. A word that is also in `days`, as "tonight" is, names the day too. */
  morning?: Words
  /** 12 o'clock. */
  noon?: Words
  /** The hours from 12 to 19. */
  afternoon?: Words
  /** The hours from 17 to 23. */
  evening?: Words
  /** The hours from 1 to 5. */
  night?: Words
}
