import type { RelativeReadingTable } from '@timewords/core/sections/relative-reading'
import type { Parts } from '../grammar/parts'
import type { Slot, Term } from '../grammar/patterns'
import { lookupKey } from '../separators'
import { addDateWords, type DateRules } from './dates'
import { addDayWords } from './days'
import { addMeaning, type Meanings } from './meanings'
import type { Dictionary } from './relative'
import type { DateWords } from './source'
import { addTimeWords, type TimeRules } from './times'

/** A locale's words and patterns for days and times of day. All keys come from `lookupKey`. */
export interface Grammar extends DateRules, TimeRules {
  /** The words that fill a part of a text by themselves. */
  words: Meanings<Parts>
  /** The words that stand inside a pattern. */
  terms: Meanings<Term>
  /** The first day of the week: 0 is Sunday. */
  firstDay: number
  sunday: string
}

type ListName = {
  [Name in keyof RelativeReadingTable]-?: RelativeReadingTable[Name] extends readonly string[] | undefined
    ? Name
    : never
}[keyof RelativeReadingTable]

/** Collects the words of a grammar. */
export interface Builder extends Pick<Grammar, 'words' | 'terms'> {
  source: DateWords
  dictionary: Dictionary
  key(text: string): string
  /** One list of everyday words, from the language and from English. */
  list(name: ListName): string[]
  addWord(text: string, parts: Parts): void
  addTerm(text: string, slot: Slot, value?: number): void
}

export function compileGrammar(source: DateWords, dictionary: Dictionary): Grammar {
  const words: Grammar['words'] = new Map()
  const terms: Grammar['terms'] = new Map()
  const key = (text: string) => lookupKey(text, dictionary.digits)
  const builder: Builder = {
    source,
    dictionary,
    words,
    terms,
    key,
    list: (name) => dictionary.everyday.flatMap((table) => table[name] ?? []),
    addWord: (text, parts) => addMeaning(words, key(text), parts),
    addTerm: (text, slot, value = 0) => addMeaning(terms, key(text), { slots: [slot], value }),
  }
  const rules = { ...addTimeWords(builder), ...addDateWords(builder) }
  // Days come last, because an abbreviated weekday is added only if it has no other meaning.
  addDayWords(builder)
  return { ...rules, words, terms, firstDay: source.calendar.firstDay, sunday: source.calendar.weekday(0) }
}
