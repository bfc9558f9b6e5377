import type { Language } from '../language'

export default {
  initialCapital: { small: 'ij', capital: 'IJ' },
  ordinals: { day: [{ form: '#ste', ending: '^1|0[018]|^8|[2-9]\\d' }, { form: '#de' }] },
  dateWords: { fillers: ['uur'] },
  hasDottedClocks: true,
  durations: {
    builtInWords: {
      units: { years: 'jaren', hours: 'uren' },
      article: 'een',
      fraction: { 0.5: 'half, halve' },
    },
    words: {
      units: {
        years: 'jaren, jaartje(|s), jr, j',
        months: 'maandje(|s), mnd',
        weeks: 'weekje(|s)',
        days: 'dagje(|s), etmaal, etmalen, dgn',
        hours: 'uren, uurtjes, u',
        minutes: 'minuutje(|s)',
        seconds: 'secondes, secondje(|s)',
        '15 minutes': 'kwartier(|en|tje|tjes)',
        '3 months': 'kwartaal, kwartalen',
        '10 years': 'decennium, decennia',
        '100 years': 'eeuw(|en)',
      },
      alone: { '15 minutes': 'kwartier(|tje)', hours: 'uurtje' },
      link: 'en',
      article: "'n",
      fraction: { 0.5: 'half, halve', 0.25: 'kwart', 0.75: 'driekwart', 1.5: 'anderhal(f|ve)' },
      plus: { 0.5: 'en een hal(f|ve), en half', 0.25: 'en een kwart' },
      refused: 'na (7|8|9|10|11|12|13|14|15|16|17|18|19|20|21|22|23)(| )u',
    },
    examples: {
      'drie kwartier': '45min',
      'een kwartiertje': '15min',
      'anderhalf uur': '90min',
      'een halfuur': '30min',
      'tweeënhalf uur': '150min',
      'twee en een half jaar': '30mo',
      'vijfenveertig minuten': '45min',
      'een uur en een kwartier': '75min',
    },
    notDurations: ['een paar dagen', 'half drie', 'twee drie uur', '1.30 uur'],
  },
  moments: {
    words: {
      past: ['{0} terug', '{0} eerder'],
      future: ['na {0}', '{0} vanaf nu'],
      about: ['ongeveer {0}', 'circa {0}', 'ca. {0}', 'zo’n {0}'],
      on: ['op {0}'],
      now: ['zojuist', 'zonet', 'net', 'daarnet', 'nu meteen'],
      days: {
        '-1': ['gisterochtend', 'gistermiddag', 'gisteravond'],
        0: ['vanochtend', 'vanmorgen', 'vanmiddag', 'vanavond'],
        1: ['morgenochtend', 'morgenmiddag', 'morgenavond'],
      },
      nearby: {
        '-1': ['vorige {0}', 'vorig {0}', 'afgelopen {0}', 'verleden {0}'],
        0: ['deze {0}'],
        1: ['volgende {0}', 'volgend {0}'],
      },
      at: ['om', 'rond'],
      oclock: ['uur', 'u'],
      morning: [
        '’s ochtends',
        '’s morgens',
        'ochtend',
        'gisterochtend',
        'morgenochtend',
        'vanochtend',
        'vanmorgen',
      ],
      afternoon: ['’s middags', 'middag', 'gistermiddag', 'morgenmiddag', 'vanmiddag'],
      evening: ['’s avonds', 'avond', 'vanavond', 'gisteravond', 'morgenavond'],
    },
    examples: {
      'ongeveer 2 uur geleden': '2 hours ago',
      zojuist: 'now',
      'morgenavond om 8 uur': 'tomorrow at 20:00',
      'morgenmiddag om 3 uur': 'tomorrow at 15:00',
    },
  },
  corrections: [
    {
      section: 'weekdayPhrases',
      evidence:
        '"Afgelopen woensdag" is the most recent Wednesday, which may be in this week, and Moment and date-fns use it so. Ours is the pair of CLDR’s "volgende week woensdag".',
      changes: [{ week: 'last', cldr: 'afgelopen', ours: 'vorige week' }],
    },
  ],
} satisfies Language
