type Words = readonly string[]

/** Words by their distance from the present one: `{ '-1': ['yesterday'], 0: ['today'] }`. */
type ByOffset = Readonly<Record<number, Words>>

/** Words for a distance from now. `{0}` is a duration. */
interface DistanceWords {
  /** Puts a duration in the past: "{0} back". */
  past?: Words
  /** For a language whose past is an ending on the unit: one pattern for each unit, from years to seconds. */
  pastByUnit?: Words
  /** Puts a duration in the future: "{0} from now". */
  future?: Words
  /** The words before a duration that can also mean "before" or "after" a time or a year: French "après". */
  beforeOrAfter?: Words
  /** Counts a duration forward from another day or time, `{1}`: "{0} from {1}". */
  after?: Words
  /** Counts it backward: "{0} before {1}". */
  before?: Words
  /** Can stand around a duration, a day or a time, and changes nothing: "about {0}". */
  about?: Words
}

/** Words for a day, a week, a month or a year. */
interface DayWords {
  /** Can stand around a day, and changes nothing: "on {0}". */
  on?: Words
  /** Can join the parts of a date, or a day and its week: "of". */
  of?: Words
  now?: Words
  days?: ByOffset
  weeks?: ByOffset
  months?: ByOffset
  years?: ByOffset
  /** Makes a weekday, week, month or year, `{0}`, the last, this or the next by the calendar: `{ 1: ['next {0}'] }`. */
  nearby?: ByOffset
  /** Makes a weekday the nearest one after today: "coming {0}". For a week, month or year it means the next. */
  coming?: Words
  /** Makes a weekday the nearest one before today: Dutch "afgelopen {0}". For a week, month or year it means the last. */
  recent?: Words
  /** More names for the weekdays, from Sunday. */
  weekdays?: readonly Words[]
  /** More names for the months, from January. */
  monthNames?: readonly Words[]
  /** Makes a number, `{0}`, a day of the month: "the {0}", "{0}th". */
  dayOfMonth?: Words
  /** Ordinal numbers in words, by value. Brackets hold endings: `{ 1: ['erste(|r|n)'] }`. 21 can be left out if it is 20 and 1. */
  ordinals?: Readonly<Record<number, Words>>
  /** Can follow the year of a date: Russian "года". */
  yearMarks?: Words
  /** The start of a week, month or year: "start", "beginning". */
  start?: Words
  /** The end of a week, month or year. */
  end?: Words
  /** Other forms of "year", "month" and "week", in this order, for use with `nearby`, `start` and `end`. */
  periodNames?: readonly Words[]
  /** Words that name no single day, such as "weekend". They are refused with that reason. */
  vague?: Words
}

/** Words for a time of day. In a pattern, `{0}` is the hour and `{1}` is a number of minutes. */
interface TimeWords {
  /** Can stand beside a time of day, and changes nothing: "at". */
  at?: Words
  /** Follows an hour, and can come before its minutes: "o'clock". */
  oclock?: Words
  /** Follows the minutes, if it is not the name of the unit: Chinese "分". */
  minuteMarks?: Words
  /** Patterns by the minutes that they add to the hour: `{ 30: ['half past {0}'], '-30': ['halb {0}'] }`. */
  minutes?: ByOffset
  /** Adds any minutes to the hour: "{1} past {0}". */
  minutesPast?: Words
  /** Subtracts them: "{0} moins {1}". */
  minutesTo?: Words
  /** Whether an hour can be an ordinal number, as in Polish "o trzeciej". */
  hasOrdinalHours?: boolean
  /** Marks the hours from 1 to 11. A word that is also in `days`, as "this morning" is, names the day too. */
  morning?: Words
  /** 12 o'clock. Beside another hour, it marks the hours from 11 to 14. */
  noon?: Words
  /** Marks the hours from 12 to 20. */
  afternoon?: Words
  /** Marks the hours from 17 to 23. */
  evening?: Words
  /** Marks the hours from 19 to 5. */
  night?: Words
  midnight?: Words
}

/** Words that only `parseRelative` needs, beside those that `relative` and `calendar` write. */
export interface RelativeReadingTable extends DistanceWords, DayWords, TimeWords {}
