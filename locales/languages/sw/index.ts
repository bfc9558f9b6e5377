import type { Language } from '../language'

export default {
  durations: {
    builtInWords: { units: { days: 'masiku', hours: 'masaa', milliseconds: 'milisekunde' } },
    words: {
      units: {
        days: 'masiku',
        weeks: 'juma, majuma',
        hours: 'masaa, lisaa',
        seconds: 'sekunda',
        '10 years': 'muongo, miongo',
        '100 years': 'karne',
      },
      number: {
        1: 'mmoja, limoja',
        2: 'miwili, mawili',
        3: 'mitatu, matatu',
        4: 'minne, manne',
        5: 'mitano, matano',
        8: 'minane, manane',
        100: 'mia',
      },
      fraction: { 0.5: 'nusu', 0.25: 'robo' },
      plus: { 0.5: 'na nusu, unusu', 0.25: 'na robo' },
      of: 'ya',
    },
    examples: {
      'nusu saa': '30min',
      'robo saa': '15min',
      'saa moja na nusu': '90min',
      'miaka miwili': '2y',
      'dakika kumi na tano': '15min',
      'masaa mawili na dakika tano': '125min',
      'siku mia mbili': '200d',
    },
    notDurations: ['siku chache'],
  },
  moments: {
    words: {
      past: ['{0} iliyopita', '{0} zilizopita', '{0} uliopita', '{0} lililopita', '{0} yaliyopita'],
      future: ['{0} baadaye', '{0} ijayo', '{0} zijazo', 'ndani ya {0}'],
      about: ['takriban {0}', 'karibu {0}', 'kama {0}'],
      now: ['sasa', 'hivi sasa'],
      days: { '-2': ['juzi'], 2: ['kesho kutwa'] },
    },
    examples: { 'takriban dakika 5 zilizopita': '5 minutes ago', 'siku 3 baadaye': 'in 3 days' },
  },
  corrections: [
    {
      section: 'relative',
      evidence: 'No other unit starts with a capital letter in these phrases.',
      changes: [
        { tense: 'past', cldr: 'Sekunde', ours: 'sekunde' },
        { tense: 'past', cldr: 'Saa', ours: 'saa' },
      ],
    },
  ],
} satisfies Language
