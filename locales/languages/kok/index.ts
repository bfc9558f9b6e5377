import type { Language } from '../language'

export default {
  inflectsOnlyLastUnit: 'future',
  corrections: [
    {
      section: 'units',
      evidence: 'Ours are the words of CLDR’s own past phrases. Moment has "म्हयने".',
      changes: [
        { width: 'long', unit: 'month', cldr: /म्ह$/, ours: 'म्हयने' },
        { width: 'long', unit: 'minute', cldr: /मिन$/, ours: 'मिनूट' },
      ],
    },
    {
      section: 'units',
      evidence: 'The ending says "in", as in CLDR’s future phrases. Its past phrase has "सॅकंड".',
      changes: [{ width: 'long', cldr: 'सेकंदांनी', ours: 'सॅकंड' }],
    },
    {
      section: 'relative',
      evidence: 'The abbreviation drops the ending that says "in". Ours is the long phrase.',
      changes: [{ tense: 'future', unit: 'minute', count: 'other', cldr: /मिण\.?$/, ours: 'मिणटांनी' }],
    },
  ],
} satisfies Language
