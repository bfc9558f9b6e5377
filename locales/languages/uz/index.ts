import type { Language } from '../language'

export default {
  inflectsOnlyLastUnit: 'future',
  // CLDR has no word for "at". Moment has both words, and date-fns has "da".
  dayAtTime: '{1} soat {0} da',
  durations: {
    builtInWords: { units: { minutes: 'minut', seconds: 'sekund', milliseconds: 'millisekund' } },
    words: {
      units: { days: 'sutka', minutes: 'minut', seconds: 'sekund', '100 years': 'asr' },
      number: {
        1: 'bir',
        2: 'ikki',
        3: 'uch',
        4: "to'rt",
        5: 'besh',
        6: 'olti',
        7: 'yetti',
        8: 'sakkiz',
        9: "to'qqiz",
        10: "o'n",
        20: 'yigirma',
        30: "o'ttiz",
        40: 'qirq',
        50: 'ellik',
        60: 'oltmish',
        70: 'yetmish',
        80: 'sakson',
        90: "to'qson",
        100: 'yuz',
        1000: 'ming',
      },
      multiplier: { 100: 'yuz', 1000: 'ming' },
      addsFrom: 10,
      fraction: { 0.5: 'yarim', 0.25: 'chorak' },
      plus: { 0.5: 'yarim' },
    },
    examples: {
      'yarim soat': '30min',
      'bir yarim soat': '90min',
      'oʻn besh daqiqa': '15min',
    },
  },
  moments: {
    words: {
      past: ['{0} avval', '{0} ilgari'],
      future: ['{0} ichida', '{0} dan keyin', '{0} dan so‘ng'],
      about: ['taxminan {0}', 'tahminan {0}'],
      now: ['hozirgina'],
    },
    examples: { 'taxminan 2 soat avval': '2 hours ago', hozirgina: 'now' },
  },
} satisfies Language
