import type { Language } from '../language'

export default {
  corrections: [
    {
      section: 'units',
      evidence: 'The slash says "per month".',
      changes: [{ unit: 'month', cldr: '/', ours: ' ' }],
    },
    {
      section: 'relative',
      evidence:
        'It is the phrase for days ahead. Every other past phrase has "ቅድሚ", as the short one for days has.',
      changes: [{ tense: 'past', width: 'long', unit: 'day', cldr: 'ኣብ', ours: 'ቅድሚ' }],
    },
    {
      section: 'relative',
      evidence: 'A sign is left from the root. The narrow phrase has none.',
      changes: [{ tense: 'past', cldr: '-{0}', ours: '{0}' }],
    },
  ],
} satisfies Language
