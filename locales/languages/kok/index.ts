import type { Language } from '../language'

export default {
  inflectsOnlyLastUnit: 'future',
  corrections: [
    {
      section: 'units',
      evidence:
        'CLDR abbreviates the full names here. We use the words from its own past phrases. Moment has "म्हयने".',
      changes: [
        { width: 'long', unit: 'month', cldr: /म्ह$/, ours: 'म्हयने' },
        { width: 'long', unit: 'minute', cldr: /मिन$/, ours: 'मिनूट' },
      ],
    },
    {
      section: 'units',
      evidence:
        'This ending means "in", and belongs only in phrases about the future. Its past phrase has "सॅकंड".',
      changes: [{ width: 'long', cldr: 'सेकंदांनी', ours: 'सॅकंड' }],
    },
    {
      section: 'relative',
      evidence: 'The abbreviation drops the ending that says "in". Ours is the long phrase.',
      changes: [{ tense: 'future', unit: 'minute', count: 'other', cldr: /मिण\.?$/, ours: 'मिणटांनी' }],
    },
  ],
} satisfies Language
