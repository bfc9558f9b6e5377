import type { Language } from '../language'

export default {
  // The suffixes of Kazakh are in Cyrillic, which would be wrong in this script.
  ordinals: null,
  // The word of `kk` is in another script.
  dayAtTime: '{1}, {0}',
  corrections: [
    {
      section: 'weekdayPhrases',
      evidence: 'A typo: this and next Wednesday have "سارسەنبى".',
      changes: [{ weekday: 'wed', week: 'last', cldr: 'سارساەنبى', ours: 'سارسەنبى' }],
    },
  ],
} satisfies Language
