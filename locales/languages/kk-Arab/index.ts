import type { Language } from '../language'

export default {
  // The suffixes of Kazakh are in Cyrillic, which would be wrong in this script.
  ordinals: null,
  corrections: [
    {
      section: 'weekdayPhrases',
      evidence: 'A typo: this and next Wednesday have "سارسەنبى".',
      changes: [{ weekday: 'wed', week: 'last', cldr: 'سارساەنبى', ours: 'سارسەنبى' }],
    },
  ],
} satisfies Language
