import type { Signatures } from '@timewords/core/signature'
import type { HumanizeMethods } from '.'
import { HUMANIZE_OPTIONS } from './options'

export const SIGNATURES: Signatures<HumanizeMethods> = {
  humanize: { takes: ['duration'], options: HUMANIZE_OPTIONS },
  humanizeToParts: { takes: ['duration'], options: HUMANIZE_OPTIONS },
  humanizeRange: { takes: ['duration', 'duration'], options: HUMANIZE_OPTIONS },
  clearDurationHumanizerCache: { takes: [] },
  getDurationHumanizerCacheStats: { takes: [] },
}
