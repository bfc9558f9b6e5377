import type { Language } from '../language'

export default {
  ordinals: { day: '#.' },
  // CLDR has brackets.
  dayAtTime: '{1}, {0}',
  durations: {
    words: {
      units: { hours: 'oren', months: 'hil, hile', '3 months': 'hiruhileko', '100 years': 'mende' },
      alone: { '30 minutes': 'ordu erdi', '15 minutes': 'ordu laurden, ordu laurden bat' },
      number: {
        1: 'bat',
        2: 'bi',
        3: 'hiru',
        4: 'lau',
        5: 'bost',
        6: 'sei',
        7: 'zazpi',
        8: 'zortzi',
        9: 'bederatzi',
        10: 'hamar',
        11: 'hamaika',
        12: 'hamabi',
        13: 'hamahiru',
        14: 'hamalau',
        15: 'hamabost',
        16: 'hamasei',
        17: 'hamazazpi',
        18: 'hemezortzi',
        19: 'hemeretzi',
        20: 'hogei, hogeita',
        40: 'berrogei, berrogeita',
        60: 'hirurogei, hirurogeita',
        80: 'laurogei, laurogeita',
        100: 'ehun',
        1000: 'mila',
      },
      link: 'eta',
      countsInScores: true,
      oneAfter: 'bat',
      plus: { 0.5: 'eta erdi, terdi', 0.25: 'eta laurden' },
    },
    examples: {
      'ordu erdi': '30min',
      'ordu bat': '1h',
      'bi ordu eta erdi': '150min',
      'hogeita hamar egun': '30d',
    },
  },
  moments: {
    words: {
      past: ['orain dela {0}'],
      future: ['{0} geroago'],
      about: ['{0} gutxi gorabehera', '{0} inguru'],
      now: ['oraintxe', 'oraintxe bertan'],
    },
    examples: { 'orain dela 2 ordu': '2 hours ago', oraintxe: 'now' },
  },
} satisfies Language
