import type { Language } from '../language'

export default {
  corrections: [
    {
      section: 'units',
      evidence: 'CLDR writes "ɔ", "ɛ" and "sh" throughout yo-BJ.',
      changes: [
        { width: 'long', cldr: /ọ/g, ours: 'ɔ' },
        { width: 'long', cldr: /ẹ/g, ours: 'ɛ' },
        { width: 'long', cldr: /ṣ/g, ours: 'sh' },
      ],
    },
    {
      section: 'relative',
      evidence: 'CLDR writes "ɔ", "ɛ" and "sh" throughout yo-BJ.',
      changes: [
        { cldr: /ọ/g, ours: 'ɔ' },
        { cldr: /ẹ/g, ours: 'ɛ' },
        { cldr: /ṣ/g, ours: 'sh' },
      ],
    },
    {
      section: 'weekdayPhrases',
      evidence: 'CLDR writes "ɔ" throughout yo-BJ.',
      changes: [{ weekday: ['mon', 'wed'], cldr: /ọ/g, ours: 'ɔ' }],
    },
  ],
} satisfies Language
