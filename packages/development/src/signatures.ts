import type { ClockMethods } from '@timewords/plugin-clock'
import type { DateMethods } from '@timewords/plugin-date'
import type { HumanizeMethods } from '@timewords/plugin-humanize'
import type { IntlMethods } from '@timewords/plugin-intl'
import type { LocalesMethods } from '@timewords/plugin-locales'
import type { ParseMethods } from '@timewords/plugin-parse'
import type { RelativeMethods } from '@timewords/plugin-relative'
import * as names from './option-names'

/** `format` is a pattern, or options for Intl.DateTimeFormat. */
type Argument = 'moment' | 'duration' | 'format' | 'other'

export interface Signature {
  subpath: string
  /** The arguments before the options. None for a method that no call can get wrong. */
  takes: readonly Argument[]
  options?: readonly string[]
  /** What to do in place of giving more arguments. */
  surplus?: string
}

type Methods = HumanizeMethods &
  RelativeMethods &
  ClockMethods &
  ParseMethods &
  DateMethods &
  LocalesMethods &
  IntlMethods

const SIGNATURES: Record<keyof Methods, Signature> = {
  humanize: { subpath: 'humanize', takes: ['duration'], options: names.HUMANIZE },
  humanizeToParts: { subpath: 'humanize', takes: ['duration'], options: names.HUMANIZE },
  clearDurationHumanizerCache: { subpath: 'humanize', takes: [] },
  getDurationHumanizerCacheStats: { subpath: 'humanize', takes: [] },

  relative: { subpath: 'relative', takes: ['moment'], options: names.RELATIVE },
  relativeToParts: { subpath: 'relative', takes: ['moment'], options: names.RELATIVE },
  calendar: { subpath: 'relative', takes: ['moment'], options: names.CALENDAR },

  clock: { subpath: 'clock', takes: ['duration'], options: names.CLOCK },
  clockToParts: { subpath: 'clock', takes: ['duration'], options: names.CLOCK },
  formatDuration: { subpath: 'clock', takes: ['duration', 'other'], options: names.TEMPLATE },

  parseDuration: { subpath: 'parse', takes: ['other'], options: names.PARSE },
  tryParseDuration: { subpath: 'parse', takes: ['other'], options: names.PARSE },
  toMilliseconds: { subpath: 'parse', takes: ['duration'], options: names.PARSE },
  toSeconds: { subpath: 'parse', takes: ['duration'], options: names.PARSE },
  toISODuration: { subpath: 'parse', takes: ['duration'], options: names.PARSE },
  parseRelative: { subpath: 'parse', takes: ['other'], options: names.PARSE_RELATIVE },
  ms: { subpath: 'parse', takes: ['other'], options: names.MS },
  isTimeWithUnit: { subpath: 'parse', takes: [] },

  formatDate: { subpath: 'date', takes: ['moment', 'format'], options: names.DATE },
  formatDateRange: { subpath: 'date', takes: ['moment', 'moment', 'format'], options: names.CALL },
  parseDate: { subpath: 'date', takes: ['other', 'other'], options: names.PARSE_DATE },
  convertDate: { subpath: 'date', takes: ['other', 'other', 'other'], options: names.CONVERT_DATE },
  isValidTime: { subpath: 'date', takes: [] },
  isValidUTCOffset: { subpath: 'date', takes: [] },
  isValidTimeZoneId: { subpath: 'date', takes: [] },
  isNativeTimeZoneId: { subpath: 'date', takes: [] },

  loadLocale: { subpath: 'locales', takes: ['other'], surplus: 'call it once for each table' },
  intlDuration: { subpath: 'intl', takes: ['duration'], options: names.INTL_DURATION },
}

const BY_NAME = new Map(Object.entries(SIGNATURES))

export const signatureOf = (method: string): Signature | undefined => BY_NAME.get(method)

/** The subpath of each method that has this option. */
export const subpathsWithOption = (name: string): string[] =>
  [...BY_NAME.values()].filter(({ options }) => options?.includes(name)).map(({ subpath }) => subpath)
