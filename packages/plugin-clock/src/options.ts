import type { CallSettings } from '@timewords/core'
import type { OptionsOf } from '@timewords/core/options'
import { SIGN_OPTIONS } from '@timewords/words/text/signs'
import { MINI_OPTIONS, ROUNDING_OPTIONS } from './mini/options'

export const TEMPLATE_OPTIONS = ROUNDING_OPTIONS

export const CLOCK_OPTIONS = { ...MINI_OPTIONS, ...SIGN_OPTIONS }

/** What `formatDuration` takes. */
export interface TemplateOptions extends CallSettings, OptionsOf<typeof TEMPLATE_OPTIONS> {}

/** What `clock` and `clockToParts` take. */
export interface ClockOptions extends CallSettings, OptionsOf<typeof CLOCK_OPTIONS> {}
