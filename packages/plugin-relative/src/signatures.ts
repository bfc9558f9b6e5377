import type { Signatures } from '@timewords/core/signature'
import type { RelativeMethods } from '.'
import { CALENDAR_OPTIONS, RELATIVE_OPTIONS } from './options'

export const SIGNATURES: Signatures<RelativeMethods> = {
  relative: { takes: ['moment'], options: RELATIVE_OPTIONS },
  relativeToParts: { takes: ['moment'], options: RELATIVE_OPTIONS },
  calendar: { takes: ['moment'], options: CALENDAR_OPTIONS },
}
