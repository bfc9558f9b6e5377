import { type Builder, createBuilder } from './builder'
import { addDateWords, type DateRules } from './dates'
import { addDayWords } from './days'
import type { Dictionary } from './relative'
import type { DateWords } from './source'
import { addTimeWords, type TimeRules } from './times'

/** A locale's words and patterns for days and times of day. All keys come from `lookupKey`. */
export interface Grammar extends DateRules, TimeRules, Pick<Builder, 'words' | 'terms'> {
  /** The first characters of all words and terms. */
  initials: Set<string>
  /** The first day of the week: 0 is Sunday. */
  firstDay: number
  sunday: string
}

export function compileGrammar(source: DateWords, dictionary: Dictionary): Grammar {
  const builder = createBuilder(source, dictionary)
  const rules = { ...addTimeWords(builder), ...addDateWords(builder) }
  // Days come last, because an abbreviated weekday is added only if it has no other meaning.
  addDayWords(builder)
  const { words, terms } = builder
  const initials = new Set([...words.keys(), ...terms.keys()].map((key) => key[0]))
  return {
    ...rules,
    words,
    terms,
    initials,
    firstDay: source.calendar.firstDay,
    sunday: source.calendar.weekday(0),
  }
}
