import type { Language } from '../language'

export default {
  ordinals: { day: '#.' },
  hasDottedClocks: true,
  // humanize-duration has "1,5 ure", "1,5 meseca" and "1,5 tedna".
  fractions: { like: 'few', except: { months: 'two', weeks: 'two' } },
  durations: {
    words: {
      units: {
        years: 'let(a|om|oma|ih)',
        months: 'mesec(e|em|ema|ih)',
        weeks: 'tedn(e|om|oma|ih)',
        days: 'dnev(e|i|om|oma|ih), dnem',
        hours: 'ur(o|ama|ami|ah)',
        minutes: 'minut(o|ama|ami|ah)',
        seconds: 'sekund(o|ama|ami|ah)',
        '3 months': 'četrtletj(e|i|a)',
        '100 years': 'stoletj(e|i|a)',
      },
      alone: {
        years: 'leto',
        months: 'mesec',
        weeks: 'teden',
        days: 'dan',
        hours: 'ur(a|o)',
        minutes: 'minut(a|o)',
        seconds: 'sekund(a|o)',
      },
      number: {
        1: 'en(|o|im|em)',
        2: 'dveh, dvema',
        3: 'trije, treh, tremi',
        4: 'štirje, štirih',
        18: 'osemnajst',
        20: 'dvajset',
        200: 'dvesto',
        1000: 'tisoč',
      },
      afterDigit: {
        20: 'indvajset',
        30: 'intrideset',
        40: 'inštirideset',
        50: 'inpetdeset',
        60: 'inšestdeset',
        70: 'insedemdeset',
        80: 'inosemdeset',
        90: 'indevetdeset',
      },
      multiplier: { 1000: 'tisoč' },
      fraction: { 0.5: 'pol', 0.25: 'četrt', 1.5: 'poldrug(|o|i)' },
      plus: { 0.5: 'in pol' },
    },
    examples: {
      'pol ure': '30min',
      'uro in pol': '90min',
      'petindvajset minut': '25min',
      'tri četrt ure': '45min',
    },
  },
  clockUnits: ['h'],
  moments: {
    words: {
      past: ['{0} nazaj'],
      future: ['{0} kasneje', '{0} pozneje'],
      beforeOrAfter: ['pred'],
      about: ['približno {0}', 'okoli {0}'],
      on: ['v {0}'],
      now: ['pravkar', 'sedaj', 'ravnokar'],
      at: ['ob'],
      oclock: ['uri'],
      morning: ['zjutraj', 'dopoldne'],
      noon: ['opoldne'],
      afternoon: ['popoldne'],
      evening: ['zvečer'],
      night: ['ponoči'],
      midnight: ['opolnoči'],
    },
    examples: {
      'pred približno 2 urama': '2 hours ago',
      pravkar: 'now',
      'jutri ob 8. uri zvečer': 'tomorrow at 20:00',
    },
  },
  corrections: [
    {
      section: 'units',
      evidence:
        'Moment, date-fns and humanize-duration have "3 leta". CLDR has "milisekund" with one l everywhere else.',
      changes: [
        { width: 'long', unit: 'year', count: 'few', cldr: /let$/, ours: 'leta' },
        { width: 'long', unit: 'millisecond', cldr: 'milli', ours: 'mili' },
      ],
    },
  ],
} satisfies Language
