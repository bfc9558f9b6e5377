import type { CallSettings, DurationFields, TimewordsError } from '@timewords/core'
import { BOOLEAN, choice, type OptionsOf } from '@timewords/core/options'
import { unitOption } from '@timewords/time/unit-options'

export const PARSE_OPTIONS = {
  /** The unit of a number that has no unit. Default: none, so such a number is an error, unless it is 0. */
  defaultUnit: /* @__PURE__ */ unitOption(),
  /** Whether "1:30" means hours and minutes, or minutes and seconds. Default: none, so such text is an error. */
  clock: /* @__PURE__ */ choice(['h:mm', 'm:ss']),
}

export const PARSE_RELATIVE_OPTIONS = {
  /** Whether a text such as "Monday", "3pm" or "2 hours" is in the past or in the future. Default: neither. */
  tense: /* @__PURE__ */ choice(['past', 'future']),
}

export const MS_OPTIONS = {
  /** Write "2 days" instead of "2d". Default: `false`. */
  long: BOOLEAN,
}

/** The options of `parseDuration`, `tryParseDuration`, `toMilliseconds`, `toSeconds` and `toISODuration`. */
export interface ParseOptions extends CallSettings, OptionsOf<typeof PARSE_OPTIONS> {}

/** The options of `parseRelative`. */
export interface ParseRelativeOptions extends CallSettings, OptionsOf<typeof PARSE_RELATIVE_OPTIONS> {}

/** The options of `ms`. */
export type MsOptions = OptionsOf<typeof MS_OPTIONS>

/** The result of `tryParseDuration`. If `ok` is true, it has the `value`. Otherwise, it has the `error`. */
export type ParseResult =
  { ok: true; value: DurationFields } | { ok: false; error: TimewordsError & { index: number } }
