import type { Language } from '../language'

export default {
  corrections: [
    {
      section: 'units',
      evidence: 'CLDR’s own phrases are "avant {0} ura" and "avant {0} uras".',
      changes: [
        { width: 'long', unit: 'hour', count: 'one', cldr: / h$/, ours: ' ura' },
        { width: 'long', unit: 'hour', count: 'other', cldr: / h$/, ours: ' uras' },
      ],
    },
  ],
} satisfies Language
