import type { Language } from '../language'

export default {
  inflectsOnlyLastUnit: 'future',
  reusesEnglishLetters: true,
  durations: {
    words: {
      units: { '100 years': 'asyr' },
      number: {
        1: 'bir',
        2: 'iki',
        3: 'üç',
        4: 'dört',
        5: 'bäş',
        6: 'alty',
        7: 'ýedi',
        8: 'sekiz',
        9: 'dokuz',
        10: 'on',
        20: 'ýigrimi',
        30: 'otuz',
        40: 'kyrk',
        50: 'elli',
        60: 'altmyş',
        70: 'ýetmiş',
        80: 'segsen',
        90: 'togsan',
        100: 'ýüz',
        1000: 'müň',
      },
      multiplier: { 100: 'ýüz', 1000: 'müň' },
      addsFrom: 10,
      fraction: { 0.5: 'ýarym' },
      plus: { 0.5: 'ýarym' },
      refused: 'öň',
    },
    examples: {
      'ýarym sagat': '30min',
      'on bäş minut': '15min',
    },
  },
} satisfies Language
