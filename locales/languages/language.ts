import type { DurationUnit, PluralCategory, Width } from '@timewords/core'
import type { GrammaticalCase } from '@timewords/core/sections/cases'
import type { DateSpellings } from '@timewords/core/sections/names'
import type { ReadingTable } from '@timewords/core/sections/reading'
import type { RelativeReadingTable } from '@timewords/core/sections/relative-reading'
import type * as plurals from '../src/built-in/plurals'

/**
 * What we wrote for one language, in `<tag>/index.ts`. Everything else comes from CLDR, so give only what
 * the language needs. All of it is model-written: a speaker's corrections are welcome.
 */
export interface Language extends UnitRules, DateRules {
  /** Other tags that have these rules and words: `nb` for `no`. */
  alsoServes?: string[]
  /** Makes a table, although CLDR's coverage of the language is below "modern". */
  needsTable?: true
  /** Bundles the main words of the table with the plugins, for engines whose Intl lacks the language. */
  builtIn?: { plural: keyof typeof plurals }
  /** The words for time are those of another tag, so Intl's answer is right even if it equals the host's. */
  sharesWords?: true
  durations?: Durations
  moments?: Moments
  corrections?: Correction[]
}

/** Where the text that follows matches `before`, `usual` is replaced by `changed`. */
export interface WordChange {
  before: RegExp
  usual: string | RegExp
  changed: string
}

/** How durations and relative times are written. */
interface UnitRules {
  /** Joins units with CLDR's list for units, and not with "and": everywhere, or only in "… ago" and "in …". */
  omitsConjunction?: 'always' | 'relative'
  /** What stands between long units in place of CLDR's lists: with the conjunction, and without it. */
  separators?: { long: string; units: string }
  /** A conjunction that is written as a prefix. It takes a hyphen before anything but this range of letters. */
  prefixConjunction?: { word: string; letters: string }
  /** How the conjunction changes before a user's own label for a unit. */
  conjunctionBeforeLabel?: WordChange
  /** No space stands between a number and its long unit, although CLDR has one. */
  omitsSpaceBeforeUnit?: true
  /** Replaces a part of short and narrow months. */
  abbreviatedMonths?: { cldr: RegExp; ours: string }
  /** A count with a fraction takes the genitive singular, which is the form of this plural category: "1,5 sata". */
  fractions?: { like: PluralCategory; except?: { [Name in DurationUnit]?: PluralCategory } }
  /** The ending of the dual in cases that CLDR does not inflect it for. */
  dualInCases?: { cases: GrammaticalCase[]; plain: RegExp; inflected: string }
  /** Intl repeats some counts in brackets, which are removed: "לפני שעתיים (2)". */
  hasBracketedCounts?: true
  /** Letters at the start of a text whose capital is not the one that `toUpperCase` gives. */
  initialCapital?: { small: string; capital: string }
  /** The tense is a case ending that only the last of several units takes: "2 soat 30 daqiqadan keyin". */
  inflectsOnlyLastUnit?: 'always' | 'future'
  /** CLDR names the units only in past phrases such as "{0} соат пеш", before the last word and not inflected. */
  takesUnitsFromPast?: true
  /** One of "w", "d", "h", "hr" and "s" has another meaning than in English: Turkish "d" is minutes. */
  reusesEnglishLetters?: true
  /** People write clocks with a dot, so "1.30" hours may be an hour and a half. It applies where decimals take a comma. */
  hasDottedClocks?: true
}

/**
 * One form for all numbers, with `#` for the number, or a list of forms in which the first that fits wins.
 * `ending` is a regular expression for the last digits: `'1'` is 1, 11 or 21, and `'^1'` is only 1.
 */
export type Ordinals = string | { form: string; ending?: string }[]

/** How dates and times are written. In a pattern, `{1}` is the day and `{0}` is the time. */
interface DateRules {
  /** For days of the month, and for other numbers and weeks if they differ. The default, or `null`, is the plain number. */
  ordinals?: { day: Ordinals; other?: Ordinals; week?: Ordinals } | null
  /** What follows the day 1 before a month's full name: "1er avril". */
  firstOfMonthSuffix?: string
  /** Joins any day, such as "yesterday", to a time, where CLDR's pattern suits only a date or lacks "at". */
  dayAtTime?: string
  /** The same, but it also replaces the pattern of a table that a user registers. */
  forcedDayAtTime?: string
  /** How a word of that pattern changes before some times: "a la 1:05", but "a las 2:05". */
  wordBeforeTime?: WordChange
  /** What Intl has between a date and its time where a space belongs. */
  wrongDateTimeSeparator?: string
  /** For use without a table, since Intl has no such phrases. `#` is the weekday. */
  weekdayPhrases?: { last: string; this: string; next: string }
  /** The words that CLDR 48.0, and so Node 20, has lost. */
  lostDayPeriods?: { am: string; pm: string }
  /** CLDR's name for the era of the calendar that the language uses by default. */
  ownEra?: { long: string; short: string }
  /** The era that dates in the region's own calendar include, as they do in Intl. */
  eraInDates?: string
  /** The language has no name for the Persian era, so Intl starts dates with the root's "AP", which is removed. */
  hasRootEra?: true
  /** Intl gives the standalone month only beside a year. */
  needsYearBesideMonth?: true
  /** The characters that people type after the numbers of a date. They are read in every locale. */
  dateMarks?: { year: string[]; month: string[]; day: string[] }
  /**
   * Names of the unit "hour" that tell a time of day with no other word: "15 uur", "15h30". They are known
   * without the table, so that `parseRelative` never takes such a time for a distance.
   */
  clockUnits?: string[]
  /** Everyday spellings in dates, which are read beside CLDR's. */
  dateWords?: DateSpellings
  /** Only for English: spellings in date patterns beside CLDR's. */
  dateSpellings?: {
    eras: { before: string; after: string }[]
    periods: { am: string; pm: string; midnight: string; noon: string }
    /** For the tokens `aaaa` and `aaaaa` of date-fns. */
    dateFnsPeriods: Record<string, { wide: string; narrow: string }>
  }
}

/** What people write for a duration, beyond CLDR's units and its numbers in words. */
interface Durations {
  /** The words also serve the language's other script. */
  hasBothScripts?: true
  /** The commonest words, which are read with no table. Every page that parses pays for them, so prefer `words`. */
  builtInWords?: ReadingTable
  /**
   * `ReadingTable` explains each list. Brackets hold endings: "час(|а|ов)" is "час", "часа" and "часов".
   * A phrase in `refused` is in lower case. One with digits, or "#" for any digit, may take in the word of a tense.
   */
  words: ReadingTable
  /** Text, and the same length in English shorthand. The parser's tests read each. */
  examples: Record<string, string>
  /** Text that must be refused. */
  notDurations?: string[]
}

/**
 * What people write for a moment, beyond CLDR's phrases. Letter case, accents, spaces and dots do not matter.
 * Leave out what is vague ("soon") or only a bound ("over {0}").
 */
interface Moments {
  /** The words also serve the language's other script. Those of Hindi do not serve `hi-Latn`. */
  hasBothScripts?: true
  /**
   * `RelativeReadingTable` explains each list. Brackets hold endings: "kommende(|n) {0}" is two patterns.
   * Ordinals come from CLDR, unless they are given here.
   */
  words: RelativeReadingTable
  /** Text, and the same moment in English. The parser's tests read both. */
  examples: Record<string, string>
}

/** An error in CLDR. It is also fixed in longer tags: `ti` covers `ti-ER`. */
export interface Correction {
  /**
   * The texts to look in, and the fields of a change that choose among them:
   * - `units`: "{0} hours", by `width`, `unit` and `count`
   * - `cases`: the same in a grammatical case, by `case`, `unit` and `count`
   * - `relative`: "{0} hours ago", by `tense`, `width`, `unit` and `count`
   * - `now`, and `days` for words such as "yesterday", by `width`
   * - `weekdayPhrases`: "next Monday", by `weekday` and `week`
   * - `calendar`: the names and patterns in CLDR's ca-gregorian.json, by `key`
   * - `lists`: "{0} and {1}"
   */
  section: 'units' | 'cases' | 'relative' | 'now' | 'days' | 'weekdayPhrases' | 'calendar' | 'lists'
  /** Why ours is right, in terms that the next reader can check. */
  evidence: string
  /** They are made in this order. */
  changes: Change[]
}

type OneOrMore<Value> = Value | Value[]
type Unit = 'year' | 'month' | 'week' | 'day' | 'hour' | 'minute' | `${'' | 'milli' | 'micro' | 'nano'}second`

/** A field that is left out chooses every text: with no `width`, all three widths are changed. */
export interface Change {
  width?: OneOrMore<Width>
  unit?: OneOrMore<Unit>
  count?: OneOrMore<PluralCategory>
  case?: GrammaticalCase
  tense?: 'past' | 'future'
  weekday?: OneOrMore<'sun' | 'mon' | 'tue' | 'wed' | 'thu' | 'fri' | 'sat'>
  week?: 'last' | 'this' | 'next'
  /** Some of the keys that lead to the text, joined with dots. `*` is any text in a key: `months.*.narrow.1`. */
  key?: OneOrMore<string>
  /** What CLDR has there, whole or in part. A text that does not have it is left alone. */
  cldr: string | RegExp
  /** What replaces it. `$1` is a group of `cldr`. */
  ours: string
  /** The form for one, to add where CLDR has only the plural of a unit. */
  singular?: string
}
