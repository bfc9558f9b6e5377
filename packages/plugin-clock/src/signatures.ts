import type { Signatures } from '@timewords/core/signature'
import type { ClockMethods } from '.'
import { CLOCK_OPTIONS, TEMPLATE_OPTIONS } from './options'

export const SIGNATURES: Signatures<ClockMethods> = {
  clock: { takes: ['duration'], options: CLOCK_OPTIONS },
  clockToParts: { takes: ['duration'], options: CLOCK_OPTIONS },
  formatDuration: { takes: ['duration', 'other'], options: TEMPLATE_OPTIONS },
}
