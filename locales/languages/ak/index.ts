import type { Language } from '../language'

export default {
  corrections: [
    {
      section: 'units',
      evidence:
        'CLDR has English abbreviations here, and a symbol in place of one full name. We use the full names.',
      changes: [
        { width: ['short', 'narrow'], unit: 'year', cldr: /^\{0\} ?(y|m|mths|w|wks)$/, ours: 'mfeɛ {0}' },
        { width: ['short', 'narrow'], unit: 'month', cldr: /^\{0\} ?(y|m|mths|w|wks)$/, ours: 'Bosome {0}' },
        { width: ['short', 'narrow'], unit: 'week', cldr: /^\{0\} ?(y|m|mths|w|wks)$/, ours: 'nnawɔtwe {0}' },
        { width: 'long', unit: 'second', cldr: '{0} s', ours: 'sima sini {0}' },
      ],
    },
    {
      section: 'relative',
      evidence:
        'CLDR has a leftover minus sign, and some spaces are missing. Its other phrases have the unit, a space and the number.',
      changes: [
        { tense: 'past', width: 'long', unit: 'month', cldr: '-{0} bosome', ours: 'bosome {0}' },
        { cldr: /(\S)\{0\}/, ours: '$1 {0}' },
        { tense: 'future', cldr: 'mu.', ours: 'mu' },
      ],
    },
    {
      section: 'weekdayPhrases',
      evidence: 'CLDR has untranslated English here. The six other days end in "a ɛdi hɔ".',
      changes: [{ weekday: 'sat', week: 'next', cldr: 'next Saturday', ours: 'Memeneda a ɛdi hɔ' }],
    },
  ],
} satisfies Language
