import type { Correction } from './correction'

/** Slips in CLDR's phrases for past and future. */
export const corrections: Correction[] = [
  {
    locale: 'he',
    file: 'dateFields',
    at: /relativeTimePattern/,
    cldr: ' ({0})',
    ours: '',
    evidence: 'The singular and the dual say their own count. Moment and date-fns have "לפני שעתיים".',
  },
]
