import type { Signatures } from '@timewords/core/signature'
import type { ParseMethods } from '.'
import { MS_OPTIONS, PARSE_OPTIONS, PARSE_RELATIVE_OPTIONS } from './options'

export const SIGNATURES: Signatures<ParseMethods> = {
  parseDuration: { takes: ['other'], options: PARSE_OPTIONS },
  tryParseDuration: { takes: ['other'], options: PARSE_OPTIONS },
  toMilliseconds: { takes: ['duration'], options: PARSE_OPTIONS },
  toSeconds: { takes: ['duration'], options: PARSE_OPTIONS },
  toISODuration: { takes: ['duration'], options: PARSE_OPTIONS },
  parseRelative: { takes: ['other'], options: PARSE_RELATIVE_OPTIONS },
  ms: { takes: ['other'], options: MS_OPTIONS, otherOptions: [] },
  isTimeWithUnit: { takes: [] },
}
