import type { Language } from '../language'

export default {
  durations: {
    words: {
      units: {
        weeks: 'săpt',
        hours: 'ceas(|uri)',
        seconds: 'sec',
        '3 months': 'trimestr(u|e)',
        '6 months': 'semestr(u|e)',
        '10 years': 'deceni(u|i)',
        '100 years': 'secol(|e)',
      },
      number: {
        1: 'un, o',
        11: 'unșpe',
        12: 'doișpe',
        14: 'paisprezece, paișpe',
        15: 'cinșpe',
        16: 'șaisprezece',
        60: 'șaizeci',
        100: 'o sută',
        1000: 'o mie',
      },
      fraction: { 0.5: 'jumătate, jumate, juma', 0.25: 'sfert(|uri)' },
      plus: { 0.5: 'și jumătate, și jumate, jumate', 0.25: 'și un sfert', 0.75: 'și trei sferturi' },
      counter: 'de',
    },
    examples: {
      'o jumătate de oră': '30min',
      'un sfert de oră': '15min',
      'trei sferturi de oră': '45min',
      'o oră și jumătate': '90min',
      'douăzeci și cinci de minute': '25min',
      'două trimestre': '6mo',
    },
    notDurations: ['câteva zile', 'două trei ore'],
  },
  moments: {
    words: {
      past: ['{0} în urmă', 'cu {0} în urmă', 'în urmă cu {0}', '{0} mai devreme'],
      future: ['în {0}', 'după {0}', '{0} mai târziu'],
      about: ['aproximativ {0}', 'circa {0}', 'cam {0}', 'vreo {0}'],
      now: ['chiar acum', 'adineauri'],
      days: { 0: ['astăzi'] },
      nearby: { '-1': ['{0} trecută'], 1: ['{0} viitoare'] },
      at: ['la', 'ora'],
      morning: ['dimineața'],
      afternoon: ['după-amiaza'],
      evening: ['seara'],
    },
    examples: {
      '2 ore în urmă': '2 hours ago',
      'în 3 zile': 'in 3 days',
      astăzi: 'today',
      'în urmă cu 2 zile': '2 days ago',
      'acum 10h': '10 hours ago',
    },
  },
} satisfies Language
