import { CALL_SETTINGS } from '@timewords/core/signature'

export const SETTINGS: string[] = [...CALL_SETTINGS, 'onError']

export const INTL_DATE: string[] = Object.keys({
  dateStyle: true,
  timeStyle: true,
  weekday: true,
  era: true,
  year: true,
  month: true,
  day: true,
  dayPeriod: true,
  hour: true,
  minute: true,
  second: true,
  fractionalSecondDigits: true,
  timeZone: true,
  timeZoneName: true,
  hour12: true,
  hourCycle: true,
  calendar: true,
  numberingSystem: true,
  localeMatcher: true,
  formatMatcher: true,
} satisfies Record<keyof Intl.DateTimeFormatOptions, true>)
