import type { Language } from '../language'

export default {
  needsTable: true,
  ordinals: { day: '#.' },
  corrections: [
    {
      section: 'weekdayPhrases',
      evidence:
        'For "this Monday", CLDR has "næsta mánadag" (next Monday), which is wrong for a day that has passed. We use the form from "mánadagin í næstu viku".',
      changes: [{ week: 'this', cldr: /^næsta (.+)$/, ours: '$1in' }],
    },
  ],
  hasDottedClocks: true,
} satisfies Language
