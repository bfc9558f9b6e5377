import type { DurationsFile } from '../durations-file'

export default {
  words: {
    units: {
      years: 'thn, th',
      months: 'bln',
      weeks: 'pekan',
      minutes: 'mnt',
      seconds: 'dtk',
      '3 months': 'triwulan, kuartal',
      '6 months': 'semester',
      '10 years': 'dekade, dasawarsa',
      '100 years': 'abad',
    },
    article: 'se',
    fraction: { 0.5: 'setengah, separuh', 0.25: 'seperempat, perempat', [1 / 3]: 'sepertiga, pertiga' },
    plus: { 0.5: 'setengah', 0.25: 'seperempat' },
  },
  examples: {
    sejam: '1h',
    sehari: '1d',
    'setengah jam': '30min',
    'satu setengah jam': '90min',
    'dua jam setengah': '150min',
    'tiga perempat jam': '45min',
    'dua puluh lima menit': '25min',
    'dua belas bulan': '1y',
  },
  notDurations: ['beberapa hari', 'dua tiga hari', 'setengah dua'],
} satisfies DurationsFile
