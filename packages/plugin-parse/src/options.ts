import type { CallSettings, DurationFields, TimewordsError, UnitName } from '@timewords/core'

/** What the duration parsers take. */
export interface ParseOptions extends CallSettings {
  /** The unit of a number that stands alone. */
  defaultUnit?: UnitName | undefined
  /** What "1:30" means. */
  clock?: 'h:mm' | 'm:ss' | undefined
}

/** What `tryParseDuration` returns. */
export type ParseResult =
  { ok: true; value: DurationFields } | { ok: false; error: TimewordsError & { index: number } }
