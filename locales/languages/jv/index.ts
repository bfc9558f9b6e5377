import type { Language } from '../language'

export default {
  durations: {
    words: {
      units: { months: 'wulan', weeks: 'minggu', days: 'dinten' },
      number: {
        1: 'siji, setunggal',
        2: 'rong, loro',
        3: 'telung, telu',
        4: 'patang, papat',
        5: 'limang, lima',
        6: 'nem, enem',
        7: 'pitung, pitu',
        8: 'wolung, wolu',
        9: 'sangang, sanga',
        10: 'sepuluh',
        11: 'sewelas',
        12: 'rolas',
        13: 'telulas',
        14: 'patbelas',
        15: 'limalas',
        25: 'selawe',
        50: 'seket',
        60: 'sewidak',
        100: 'satus',
      },
      multiplier: { 10: 'puluh', 100: 'atus' },
      article: 'se, sa, sak',
      fraction: { 0.5: 'setengah', 0.25: 'seprapat' },
      plus: { 0.5: 'setengah' },
    },
    examples: {
      'setengah jam': '30min',
      'rong dina': '2d',
      sedina: '1d',
      'telung puluh menit': '30min',
    },
  },
} satisfies Language
