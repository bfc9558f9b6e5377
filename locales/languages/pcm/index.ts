import type { Language } from '../language'

export default {
  durations: {
    words: {
      units: { hours: 'awas', minutes: 'minits' },
      number: {
        1: 'wan, one',
        2: 'tu, two',
        3: 'tri, three',
        4: 'fo, four',
        5: 'faiv, five',
        6: 'siks, six',
        7: 'seven',
        8: 'eit, eight',
        9: 'nain, nine',
        10: 'ten',
        11: 'eleven',
        12: 'twelf, twelve',
        13: 'thirteen',
        14: 'fourteen',
        15: 'fiftin, fifteen',
        16: 'sixteen',
        17: 'seventeen',
        18: 'eighteen',
        19: 'nineteen',
        20: 'twenti, twenty',
        30: 'tati, thirty',
        40: 'foti, forty',
        50: 'fifti, fifty',
        60: 'sixty',
        70: 'seventy',
        80: 'eighty',
        90: 'ninety',
        100: 'hundred',
      },
      multiplier: { 100: 'hundred' },
      fraction: { 0.5: 'haf, half' },
      plus: { 0.5: 'an haf, and half' },
    },
    examples: {
      'wan awa': '1h',
      'tu wik': '2w',
      'two days': '2d',
      'wan an haf awa': '90min',
    },
  },
  corrections: [
    {
      section: 'relative',
      evidence: 'CLDR uses its future phrase for the past. We use its short past phrase.',
      changes: [
        {
          tense: 'past',
          width: 'narrow',
          unit: 'hour',
          cldr: 'Fọ {0} áwa wé de kọm',
          ours: '{0} áwa wé dọ́n pas',
        },
      ],
    },
    {
      section: 'relative',
      evidence:
        'The phrase for years has a small letter, a space after the count, and "wé de kọm" (that is coming).',
      changes: [
        { tense: 'future', cldr: /^Fọ \{0\} ?/, ours: 'fọ {0} ' },
        { tense: 'future', cldr: /Sẹ́kọn$/, ours: 'sẹ́kọn wé de kọm' },
      ],
    },
  ],
} satisfies Language
