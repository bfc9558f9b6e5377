import type { RelativeReadingTable } from '@timewords/core/sections/relative-reading'

/**
 * How people tell a moment in one language, beyond what CLDR has. Letter case, accents, spaces and dots do not matter.
 * Leave out what is vague ("soon") or only a bound ("over {0}").
 */
export interface EverydayMoments {
  /** Whether the words also serve the language's other script. Those of Hindi do not serve `hi-Latn`. */
  hasBothScripts?: boolean
  words: RelativeReadingTable
  /** Texts, each with the same moment in English. The tests read both. */
  examples: [text: string, english: string][]
}
