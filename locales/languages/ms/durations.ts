import type { DurationsFile } from '../durations-file'

export default {
  words: {
    units: {
      years: 'thn',
      months: 'bln',
      seconds: 'detik',
      '10 years': 'dekad',
      '100 years': 'abad, kurun',
      '3 months': 'suku tahun',
    },
    number: { 8: 'delapan' },
    article: 'se',
    fraction: { 0.5: 'setengah, separuh', 0.25: 'suku' },
    plus: { 0.5: 'setengah' },
  },
  examples: {
    seminit: '1min',
    'setengah jam': '30min',
    'sejam setengah': '90min',
    'tiga suku jam': '45min',
    'lima belas hari': '15d',
  },
} satisfies DurationsFile
