import type { DurationUnit } from '../values'

/** Words or phrases, with commas between them. */
type Words = string

/** Words by their numeric value: `{ 0.5: 'half', 0.25: 'quarter, quarters' }`. */
type WordsByValue = Record<number, Words>

/** Words by the duration that they mean: `{ hours: 'uren', '15 minutes': 'kwartier' }`. */
type WordsByLength = { [Length in DurationUnit | `${number} ${DurationUnit}`]?: Words }

/** The words that whole numbers are built from. */
export interface NumberParts {
  /** Words that are a number alone, and are added to a rounder number before them: "twenty", "five". */
  number?: WordsByValue
  /** Words that multiply the number before them: "hundred" in "two hundred". */
  multiplier?: WordsByValue
  /** Tens that come after the ones: "und zwanzig" in "fünfundzwanzig". */
  afterDigit?: WordsByValue
  /** Optional words between two parts of a number: "and" in "a hundred and five". */
  link?: Words
  /** Parts that cannot end a number. For example, Hungarian "tizen" only starts the numbers 11 to 19. */
  unfinished?: Words
}

/** Words that only the duration parser needs. Letter case and accents do not matter in them. */
export interface ReadingTable extends NumberParts {
  /** Unit names that follow a number, in addition to those in the table's other sections. */
  units?: WordsByLength
  /** Words that are a duration without a number: Russian "час" and "полчаса". */
  alone?: WordsByLength
  /** Words that mean one and are never part of a larger number: "an". */
  article?: Words
  /** Words that mean one and come after the unit: "واحدة" in "ساعة واحدة". */
  oneAfter?: Words
  /** Words for numbers that are not whole: "half", "anderthalb". */
  fraction?: WordsByValue
  /** Words that add to the number or unit before them: "and a half". */
  plus?: WordsByValue
  /** Words that add to the number after them: Hindi "साढ़े". */
  plusNext?: WordsByValue
  /** Optional words between a number and its unit: Chinese "个". */
  counter?: Words
  /** Optional words between a fraction and its unit: "of an" in "a quarter of an hour". */
  of?: Words
  /** Words that join two units, in addition to the table's list separators. */
  and?: Words
  /** Words for "to" in a range that are spelled like a unit: Spanish "a". */
  to?: Words
  /** Unit names that are also used in dates. Two of them in a row may be a date: "五月三十日". */
  inDate?: Words
  /**
   * Phrases that look like a duration but are not one: "mediodía" means noon. Accents matter here. `#` matches any
   * digit. The parser searches the whole text for a phrase that has digits.
   */
  refused?: Words
  /** The smallest number that another number can follow. It is 10 for "十一". Default: 20, as in "twenty-one". */
  addsFrom?: number
  /** Whether a number up to 19 can follow a multiple of twenty, as in "quatre-vingt-douze". Default: `false`. */
  countsInScores?: boolean
  /**
   * Whether a digit directly after the hundreds means tens in speech, as in "一百五". The parser then rejects such a
   * number. Default: `false`.
   */
  dropsTens?: boolean
  /**
   * Whether the names in `units` come before their number, although the table's patterns put the unit after it.
   * Default: `false`.
   */
  unitsLead?: boolean
  /** Whether the unit is inside its number, as in Irish "7 nóiméad 20" for 27 minutes. Default: `false`. */
  splitsCounts?: boolean
}
