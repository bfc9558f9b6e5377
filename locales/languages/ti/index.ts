import type { Language } from '../language'

export default {
  corrections: [
    {
      section: 'units',
      evidence: 'With a slash, the text means "per month".',
      changes: [{ unit: 'month', cldr: '/', ours: ' ' }],
    },
    {
      section: 'relative',
      evidence:
        'CLDR uses its future phrase for the past. Every other past phrase has "ቅድሚ", as the short one for days has.',
      changes: [{ tense: 'past', width: 'long', unit: 'day', cldr: 'ኣብ', ours: 'ቅድሚ' }],
    },
    {
      section: 'relative',
      evidence: 'CLDR has a leftover minus sign here. Its narrow phrase has none.',
      changes: [{ tense: 'past', cldr: '-{0}', ours: '{0}' }],
    },
  ],
} satisfies Language
