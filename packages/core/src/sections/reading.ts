import type { DurationUnit } from '../values'

/** Words or phrases, with commas between them. */
type Words = string

/** Words by what they are worth: `{ 0.5: 'half', 0.25: 'quarter, quarters' }`. */
type WordsByValue = Record<number, Words>

/** Words by the length that they name: `{ hours: 'uren', '15 minutes': 'kwartier' }`. */
type WordsByLength = { [Length in DurationUnit | `${number} ${DurationUnit}`]?: Words }

/** What whole numbers in words are made of. */
export interface NumberParts {
  /** Counts by itself, and adds to a rounder number before it: "twenty", "five". */
  number?: WordsByValue
  /** Multiplies the number before it: the "hundred" of "two hundred". */
  multiplier?: WordsByValue
  /** Tens that follow their digit: the "und zwanzig" of "fünfundzwanzig". */
  afterDigit?: WordsByValue
  /** May stand between two parts: the "and" of "a hundred and five". */
  link?: Words
  /** Forms of the parts above that cannot end a number: Hungarian "tizen" only starts 11 to 19. */
  unfinished?: Words
}

/** Words that only the duration parser needs. Letter case and accents do not matter in them. */
export interface ReadingTable extends NumberParts {
  /** Names of units that follow a count, beside those in the table's other sections. */
  units?: WordsByLength
  /** Words that are a duration with no count: Russian "час" and "полчаса". */
  alone?: WordsByLength
  /** Means one, and is never part of a larger number: "an". */
  article?: Words
  /** Means one after its unit: the "واحدة" of "ساعة واحدة". */
  oneAfter?: Words
  /** A count that is not whole: "half", "anderthalb". */
  fraction?: WordsByValue
  /** Adds to the count or the unit before it: "and a half". */
  plus?: WordsByValue
  /** Adds to the count after it: Hindi "साढ़े". */
  plusNext?: WordsByValue
  /** May stand between any count and its unit: Chinese "个". */
  counter?: Words
  /** May stand between a fraction and its unit: the "of an" of "a quarter of an hour". */
  of?: Words
  /** Joins two units, beside the words of the table's lists. */
  and?: Words
  /** The "to" of a range, where it is spelt like a unit: Spanish "a". */
  to?: Words
  /** Names of units that also label the numbers of a date. Two of them in a row may be a date: "五月三十日". */
  inDate?: Words
  /**
   * What would be taken for a duration, but is none: "mediodía" is noon. Accents do matter here.
   * `#` is any digit, and a phrase with digits is sought in the whole text.
   */
  refused?: Words
  /** The smallest number that another can follow. Default 20, as in "twenty-one"; 10 for "十一". */
  addsFrom?: number
  /** Whether up to 19 can follow a score, as in "quatre-vingt-douze". */
  countsInScores?: boolean
  /** Whether a digit straight after the hundreds means tens in speech, as in "一百五". It is then refused. */
  dropsTens?: boolean
  /** Whether the names in `units` come before their count, though the table's own patterns have them after it. */
  unitsLead?: boolean
  /** Whether the unit stands inside its count, as in Irish "7 nóiméad 20" for 27 minutes. */
  splitsCounts?: boolean
}
