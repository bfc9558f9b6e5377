import type { Language } from '../language'

export default {
  inflectsOnlyLastUnit: 'future',
  reusesEnglishLetters: true,
  corrections: [
    {
      section: 'units',
      evidence: 'CLDR has English abbreviations here. We use the full names.',
      changes: [
        { width: ['short', 'narrow'], unit: 'year', cldr: /^\{0\} ?(y|m|mths|w|wks)$/, ours: '{0} wata' },
        { width: ['short', 'narrow'], unit: 'month', cldr: /^\{0\} ?(y|m|mths|w|wks)$/, ours: '{0} killa' },
        { width: ['short', 'narrow'], unit: 'week', cldr: /^\{0\} ?(y|m|mths|w|wks)$/, ours: '{0} semana' },
      ],
    },
    {
      section: 'relative',
      evidence: 'CLDR has only a plus or minus sign here. We use its short phrases for years.',
      changes: [
        { tense: 'past', width: 'long', unit: 'year', cldr: /^[-+]\{0\} \w+$/, ours: '{0} qipa watapi' },
        { tense: 'future', width: 'long', unit: 'year', cldr: /^[-+]\{0\} \w+$/, ours: '{0} watapi' },
      ],
    },
    {
      section: 'now',
      evidence: '"kunan" is the word in "kunan punchaw" (today) and "kunan wata" (this year).',
      changes: [{ cldr: 'now', ours: 'kunan' }],
    },
  ],
} satisfies Language
