import type { Language } from '../language'

export default {
  corrections: [
    {
      section: 'units',
      evidence:
        'CLDR has English abbreviations here. We use its longer forms, and for years the words of CLDR’s own past phrases.',
      changes: [
        { unit: 'year', count: 'other', cldr: /^\{0\} y$/, ours: '{0} iminyaka', singular: '{0} unyaka' },
        { unit: 'month', count: 'other', cldr: /^\{0\} m$/, ours: '{0} izinyanga', singular: '{0} nyanga' },
        { unit: 'week', count: 'other', cldr: /^\{0\} w$/, ours: '{0} amaviki', singular: '{0} viki' },
      ],
    },
    {
      section: 'relative',
      evidence: 'No other phrase ends with a full stop.',
      changes: [{ tense: 'past', cldr: /\.$/, ours: '' }],
    },
  ],
} satisfies Language
