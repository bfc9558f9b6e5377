import type { Signatures } from '@timewords/core/signature'
import type { DateMethods } from '.'
import { CONVERT_DATE_OPTIONS, DATE_OPTIONS, PARSE_DATE_OPTIONS } from './options'

export const SIGNATURES: Signatures<DateMethods> = {
  formatDate: { takes: ['moment', 'format'], options: DATE_OPTIONS },
  formatDateRange: { takes: ['moment', 'moment', 'format'], options: {} },
  parseDate: { takes: ['other', 'other'], options: PARSE_DATE_OPTIONS },
  convertDate: {
    takes: ['other', 'other', 'other'],
    options: CONVERT_DATE_OPTIONS,
    otherOptions: ['locale'],
  },
  isValidTime: { takes: [] },
  isValidUTCOffset: { takes: [] },
  isValidTimeZoneId: { takes: [] },
  isNativeTimeZoneId: { takes: [] },
}
