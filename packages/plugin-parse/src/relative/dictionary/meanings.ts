import type { RelativeReadingTable } from '@timewords/core/sections/relative-reading'

/** A map from each phrase to its possible meanings. */
export type Meanings<Meaning> = Map<string, Meaning[]>

/** Adds a meaning, unless the phrase already has an equal one. */
export function addMeaning<Meaning>(meanings: Meanings<Meaning>, key: string, meaning: Meaning): void {
  const existing = meanings.get(key) ?? []
  const isNew = existing.every((other) => JSON.stringify(other) !== JSON.stringify(meaning))
  if (key && isNew) meanings.set(key, [...existing, meaning])
}

/** Calls `add` for each word in a table section that groups its words by offset. */
export function eachWord(
  words: RelativeReadingTable['days'],
  add: (word: string, offset: number) => void,
): void {
  for (const [offset, list] of Object.entries(words ?? {})) for (const word of list) add(word, +offset)
}

/** The starts of a name that people abbreviate it to, from three letters. Only Latin, Greek and Cyrillic names have them. */
export const abbreviationsOf = (key: string): string[] =>
  /^[a-zß-ԯ]+$/.test(key) ? [3, 4, 5].map((length) => key.slice(0, length)) : []
