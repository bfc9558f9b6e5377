import type { Language } from '../language'

export default {
  durations: {
    words: {
      units: {
        years: 'afọ',
        months: 'ọnwa',
        weeks: 'izu, izu ụka',
        days: 'ụbọchị',
        hours: 'awa',
        minutes: 'nkeji',
        seconds: 'sekọnd',
      },
      unitsLead: true,
      number: {
        1: 'otu',
        2: 'abụọ',
        3: 'atọ',
        4: 'anọ',
        5: 'ise',
        6: 'isii',
        7: 'asaa',
        8: 'asatọ',
        9: 'itoolu',
        10: 'iri',
        20: 'iri abụọ',
        30: 'iri atọ',
        40: 'iri anọ',
        50: 'iri ise',
        60: 'iri isii',
      },
      link: 'na',
      addsFrom: 10,
      fraction: { 0.5: 'ọkara' },
      plus: { 0.5: 'na ọkara' },
    },
    examples: {
      'otu awa': '1h',
      'ụbọchị atọ': '3d',
      'nkeji iri na ise': '15min',
      'nkeji iri abụọ': '20min',
    },
  },
  corrections: [
    {
      section: 'units',
      evidence: 'CLDR has English abbreviations here. We use the names that it gives to the parts of a date.',
      changes: [
        { width: ['short', 'narrow'], unit: 'year', cldr: /^\{0\} ?(y|m|mths|w|wks)$/, ours: '{0} Afọ' },
        { width: ['short', 'narrow'], unit: 'month', cldr: /^\{0\} ?(y|m|mths|w|wks)$/, ours: '{0} Ọnwa' },
        { width: ['short', 'narrow'], unit: 'week', cldr: /^\{0\} ?(y|m|mths|w|wks)$/, ours: '{0} Izu' },
      ],
    },
    {
      section: 'units',
      evidence:
        '"Ọtụtụ" means "many", and does not belong beside a number. CLDR’s months and minutes do not have it.',
      changes: [{ cldr: 'Ọtụtụ ', ours: '' }],
    },
    {
      section: 'relative',
      evidence:
        'We use CLDR’s names for the units and for the parts of a date. The past follows its narrow phrase "Afọ {0} gara aga". "n’ime" (within) is model-written.',
      changes: [
        { tense: 'past', unit: 'year', cldr: /^[-+]\{0\} \w+$/, ours: 'afọ {0} gara aga' },
        { tense: 'future', unit: 'year', cldr: /^[-+]\{0\} \w+$/, ours: 'n’ime afọ {0}' },
        { tense: 'past', unit: 'month', cldr: /^[-+]\{0\} \w+$/, ours: 'ọnwa {0} gara aga' },
        { tense: 'future', unit: 'month', cldr: /^[-+]\{0\} \w+$/, ours: 'n’ime ọnwa {0}' },
        { tense: 'past', unit: 'week', cldr: /^[-+]\{0\} \w+$/, ours: 'izu {0} gara aga' },
        { tense: 'future', unit: 'week', cldr: /^[-+]\{0\} \w+$/, ours: 'n’ime izu {0}' },
        { tense: 'past', unit: 'day', cldr: /^[-+]\{0\} \w+$/, ours: 'ụbọchị {0} gara aga' },
        { tense: 'future', unit: 'day', cldr: /^[-+]\{0\} \w+$/, ours: 'n’ime ụbọchị {0}' },
        { tense: 'past', unit: 'hour', cldr: /^[-+]\{0\} \w+$/, ours: 'awa {0} gara aga' },
        { tense: 'future', unit: 'hour', cldr: /^[-+]\{0\} \w+$/, ours: 'n’ime awa {0}' },
        { tense: 'past', unit: 'minute', cldr: /^[-+]\{0\} \w+$/, ours: 'nkeji {0} gara aga' },
        { tense: 'future', unit: 'minute', cldr: /^[-+]\{0\} \w+$/, ours: 'n’ime nkeji {0}' },
        { tense: 'past', unit: 'second', cldr: /^[-+]\{0\} \w+$/, ours: 'sekọnd {0} gara aga' },
        { tense: 'future', unit: 'second', cldr: /^[-+]\{0\} \w+$/, ours: 'n’ime sekọnd {0}' },
        { tense: 'past', cldr: 'Afọ', ours: 'afọ' },
        { tense: 'past', cldr: 'n’ụbọchị', ours: 'ụbọchị' },
        { tense: 'future', cldr: 'n’ụbọchị', ours: 'n’ime ụbọchị' },
      ],
    },
    {
      section: 'weekdayPhrases',
      evidence:
        'For "next Monday", CLDR has the words for "this Monday". The six other days end in "na abịa".',
      changes: [{ weekday: 'mon', week: 'next', cldr: 'Monde a', ours: 'Mọnde na abịa' }],
    },
  ],
} satisfies Language
