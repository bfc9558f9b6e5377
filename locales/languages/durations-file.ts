import type { ReadingTable } from '@timewords/core/sections/reading'

/**
 * What people write for a duration in one language, beyond CLDR's units and spelt-out numbers.
 * These files are model-written: a speaker's corrections are welcome. List a new one in `durations.ts`.
 */
export interface DurationsFile {
  /**
   * `ReadingTable` explains each list. Brackets hold endings: "час(|а|ов)" is "час", "часа" and "часов".
   * A phrase in `refused` is in lower case. One with digits, or "#" for any digit, may take in the word of a tense.
   */
  words: ReadingTable
  /** Text, and the same length in English shorthand. `languages.test.ts` in the parser reads each. */
  examples: Record<string, string>
  /** Text that must be refused. */
  notDurations?: string[]
}
