import type { CallSettings } from '@timewords/core'
import type { OptionsOf } from '@timewords/core/options'
import { SIGN_OPTIONS } from '@timewords/words/text/signs'
import { MINI_OPTIONS, ROUNDING_OPTIONS } from './mini/options'

export const TEMPLATE_OPTIONS = ROUNDING_OPTIONS

export const CLOCK_OPTIONS = { ...MINI_OPTIONS, ...SIGN_OPTIONS }

// The types name each group, because a .d.ts file loses the TSDoc of options that are spread from another file.

/** The options of `formatDuration`. */
export interface TemplateOptions extends CallSettings, OptionsOf<typeof ROUNDING_OPTIONS> {}

/** The options of `clock` and `clockToParts`. */
export interface ClockOptions
  extends CallSettings,
    OptionsOf<typeof MINI_OPTIONS>,
    OptionsOf<typeof SIGN_OPTIONS> {}
