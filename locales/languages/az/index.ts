import type { Language } from '../language'

export default {
  initialCapital: { small: 'i', capital: 'İ' },
  // The suffix follows the last vowel of the number as it is spoken.
  ordinals: {
    day: [
      { form: '#-üncü', ending: '[34]|00' },
      { form: '#-uncu', ending: '9|[13]0' },
      { form: '#-nci', ending: '[27]|[25]0' },
      { form: '#-ncı', ending: '6' },
      { form: '#-ıncı', ending: '[469]0|^0' },
      { form: '#-inci' },
    ],
  },
  // CLDR has a slash.
  dayAtTime: '{1} {0}',
  wrongDateTimeSeparator: '/',
  dateWords: { fillers: ['il'] },
  durations: {
    words: {
      units: { '100 years': 'əsr', days: 'sutka', '3 months': 'rüb' },
      alone: { hours: 'saat' },
      number: { 60: 'altmış', 80: 'səksən', 100: 'yüz', 1000: 'min' },
      fraction: { 0.5: 'yarım' },
      plus: { 0.5: 'yarım' },
    },
    examples: {
      'yarım saat': '30min',
      'saat yarım': '90min',
      'iki il yarım': '30mo',
      'qırx beş dəqiqə': '45min',
      'beş min': '5min',
    },
  },
  moments: {
    words: {
      past: ['{0} əvvəl', '{0} qabaq'],
      future: ['{0} sonra'],
      about: ['təxminən {0}'],
      now: ['indicə', 'elə indi'],
      days: { '-2': ['srağagün'], 2: ['birisi gün'] },
      at: ['saat', 'da', 'də'],
      morning: ['səhər'],
      noon: ['günorta'],
      evening: ['axşam'],
      night: ['gecə'],
    },
    examples: {
      'təxminən 2 saat əvvəl': '2 hours ago',
      '3 gün sonra': 'in 3 days',
      'sabah axşam saat 8': 'tomorrow at 20:00',
    },
  },
  corrections: [
    {
      section: 'calendar',
      evidence: 'A slash joins the day and the time: "dünən/13:05". Moment and date-fns have a space.',
      changes: [{ key: 'dateTimeFormats*', cldr: '{1}/{0}', ours: '{1} {0}' }],
    },
  ],
} satisfies Language
