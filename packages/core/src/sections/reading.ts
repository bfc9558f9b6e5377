/** Words that only the duration parser needs. */
export type ReadingTable = Record<string, unknown>
