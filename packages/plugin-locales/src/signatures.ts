import type { Signatures } from '@timewords/core/signature'
import type { LocalesMethods } from '.'

export const SIGNATURES: Signatures<LocalesMethods> = {
  loadLocale: { takes: ['other'], extraArgumentsHint: 'call it once for each table' },
}
