import type { RelativeReadingTable } from '@timewords/core/sections/relative-reading'

/** Phrases, each with all that it may mean. */
export type Meanings<Meaning> = Map<string, Meaning[]>

/** A meaning is a list of numbers, and is kept once. */
export function addMeaning<Meaning>(meanings: Meanings<Meaning>, key: string, meaning: Meaning): void {
  const known = meanings.get(key) ?? []
  if (key && !known.map(String).includes(String(meaning))) meanings.set(key, [...known, meaning])
}

/** Calls `learn` for each word of a table's words by offset. */
export function eachWord(
  words: RelativeReadingTable['days'],
  learn: (word: string, offset: number) => void,
): void {
  for (const [offset, list] of Object.entries(words ?? {})) for (const word of list) learn(word, +offset)
}
