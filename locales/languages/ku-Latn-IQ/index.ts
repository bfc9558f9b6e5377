import type { Language } from '../language'

export default {
  corrections: [
    {
      section: 'calendar',
      evidence:
        'CLDR’s timeData gives Iraq the twelve-hour clock, and Intl prints it; the pattern is inherited from Turkey.',
      changes: [{ key: ['timeFormats.short', 'timeFormats.medium'], cldr: /^HH(.+)/, ours: 'hh$1 a' }],
    },
  ],
} satisfies Language
