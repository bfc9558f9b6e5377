import type { Language } from '../language'

export default {
  needsTable: true,
  ordinals: { day: '#.' },
  corrections: [
    {
      section: 'weekdayPhrases',
      evidence:
        'This Monday is "næsta mánadag", next Monday, even once it is past. Ours is the form in "mánadagin í næstu viku".',
      changes: [{ week: 'this', cldr: /^næsta (.+)$/, ours: '$1in' }],
    },
  ],
  hasDottedClocks: true,
} satisfies Language
