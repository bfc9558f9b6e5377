import type { Declarations } from './options'
import type { CallSettings } from './settings'

export const CALL_SETTINGS: readonly (keyof CallSettings)[] = ['locale', 'timeZone', 'now', 'unitLengths']

/** The arguments of a method. Each plugin lists these in its `signatures.ts`, which scripts/generate-options.mjs reads. */
export interface Signature {
  /** The arguments before the options. `format` is a pattern, or options for Intl.DateTimeFormat. */
  takes: readonly ('moment' | 'duration' | 'format' | 'other')[]
  options?: Declarations
  /** The names that may stand beside the declared options. Default: `CALL_SETTINGS`. */
  otherOptions?: readonly string[]
  /** The hint for a call that has too many arguments. */
  extraArgumentsHint?: string
}

/** A method that no call can get wrong has an empty `takes`. */
export type Signatures<Methods> = Record<keyof Methods, Signature>
