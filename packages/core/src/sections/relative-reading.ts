/** Words that only `parseRelative` needs. */
export type RelativeReadingTable = Record<string, unknown>
