import type { Language } from '../language'

export default {
  corrections: [
    {
      section: 'relative',
      evidence: '"ᏥᎨᏒ" is "ago": it ends every past phrase, and no other future one.',
      changes: [{ tense: 'future', cldr: ' ᏥᎨᏒ', ours: '' }],
    },
  ],
} satisfies Language
