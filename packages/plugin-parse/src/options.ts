import type { CallSettings, DurationFields, TimewordsError } from '@timewords/core'
import { BOOLEAN, choice, type OptionsOf } from '@timewords/core/options'
import { unitOption } from '@timewords/time/unit-options'

export const PARSE_OPTIONS = {
  /** The unit of a number that stands alone. */
  defaultUnit: /* @__PURE__ */ unitOption(),
  /** What "1:30" means. */
  clock: /* @__PURE__ */ choice(['h:mm', 'm:ss']),
}

export const PARSE_RELATIVE_OPTIONS = {
  /** The side of now that is meant where the text does not say, as in "2 hours" or "Monday". */
  tense: /* @__PURE__ */ choice(['past', 'future']),
}

export const MS_OPTIONS = {
  /** Write "2 days" in place of "2d". */
  long: BOOLEAN,
}

/** What the duration parsers take. */
export interface ParseOptions extends CallSettings, OptionsOf<typeof PARSE_OPTIONS> {}

/** What `parseRelative` takes. */
export interface ParseRelativeOptions extends CallSettings, OptionsOf<typeof PARSE_RELATIVE_OPTIONS> {}

export type MsOptions = OptionsOf<typeof MS_OPTIONS>

/** What `tryParseDuration` returns. */
export type ParseResult =
  { ok: true; value: DurationFields } | { ok: false; error: TimewordsError & { index: number } }
