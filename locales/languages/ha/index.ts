import type { Language } from '../language'

export default {
  reusesEnglishLetters: true,
  durations: {
    words: {
      units: {
        years: 'shekara, shekaru',
        weeks: 'sati',
        days: 'kwana, kwanaki',
        hours: "awa, awanni, awoyi, sa'a, sa'o'i",
        minutes: 'mintuna',
        seconds: 'sakan, dakika',
      },
      number: {
        1: 'ɗaya, daya, guda',
        2: 'biyu',
        3: 'uku',
        4: 'huɗu, hudu',
        5: 'biyar',
        6: 'shida',
        7: 'bakwai',
        8: 'takwas',
        9: 'tara',
        10: 'goma, sha',
        20: 'ashirin',
        30: 'talatin',
        40: "arba'in",
        50: 'hamsin',
        60: 'sittin',
        70: "saba'in",
        80: 'tamanin',
        90: "casa'in",
        100: 'ɗari, dari',
      },
      link: 'da, sha',
      addsFrom: 10,
      fraction: { 0.5: 'rabin' },
      plus: { 0.5: 'da rabi' },
    },
    examples: {
      'rabin awa': '30min',
      'awa biyu da rabi': '150min',
      'minti goma sha biyar': '15min',
      'kwana ashirin da uku': '23d',
    },
  },
  moments: {
    words: {
      past: ['{0} da ya wuce', '{0} da suka wuce', '{0} da ta wuce', '{0} da ya gabata', '{0} da ta gabata'],
      future: ['nan da {0}', 'bayan {0}'],
      about: ['kimanin {0}', 'kusan {0}'],
      now: ['yanzu-yanzu', 'yanzun nan'],
      days: { '-2': ['shekaranjiya'], 2: ['jibi'] },
    },
    examples: { 'yanzu-yanzu': 'now', jibi: 'in 2 days' },
  },
  corrections: [
    {
      section: 'weekdayPhrases',
      evidence: 'A typo: the six other days have "wannan".',
      changes: [{ weekday: 'sun', week: 'this', cldr: 'wanan', ours: 'wannan' }],
    },
  ],
} satisfies Language
