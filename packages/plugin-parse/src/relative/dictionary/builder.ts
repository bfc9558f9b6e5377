import type { RelativeReadingTable as Table } from '@timewords/core/sections/relative-reading'
import type { Parts } from '../grammar/parts'
import type { Slot, Term } from '../grammar/patterns'
import { lookupKey } from '../separators'
import { addMeaning, type Meanings } from './meanings'
import type { Dictionary } from './relative'
import type { DateWords } from './source'

/** The sections of a table that are a plain list of words. */
type ListName = {
  [Name in keyof Table]-?: Table[Name] extends readonly string[] | undefined ? Name : never
}[keyof Table]

/** Collects the words of a grammar. */
export interface Builder {
  source: DateWords
  dictionary: Dictionary
  /** The words that fill a part of a text by themselves. */
  words: Meanings<Parts>
  /** The words that stand inside a pattern. */
  terms: Meanings<Term>
  key(text: string): string
  /** One list of everyday words, from the language and from English. */
  list(name: ListName): string[]
  addWord(text: string, parts: Parts): void
  addTerm(text: string, slot: Slot, value?: number): void
}

export function createBuilder(source: DateWords, dictionary: Dictionary): Builder {
  const words: Builder['words'] = new Map()
  const terms: Builder['terms'] = new Map()
  const key = (text: string) => lookupKey(text, dictionary.digits)
  return {
    source,
    dictionary,
    words,
    terms,
    key,
    list: (name) => dictionary.everyday.flatMap((table) => table[name] ?? []),
    addWord: (text, parts) => addMeaning(words, key(text), parts),
    addTerm: (text, slot, value = 0) => addMeaning(terms, key(text), { slots: [slot], value }),
  }
}
