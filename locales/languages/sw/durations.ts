import type { DurationsFile } from '../durations-file'

export default {
  words: {
    units: {
      days: 'masiku',
      weeks: 'juma, majuma',
      hours: 'masaa, lisaa',
      seconds: 'sekunda',
      '10 years': 'muongo, miongo',
      '100 years': 'karne',
    },
    number: {
      1: 'mmoja, limoja',
      2: 'miwili, mawili',
      3: 'mitatu, matatu',
      4: 'minne, manne',
      5: 'mitano, matano',
      8: 'minane, manane',
      100: 'mia',
    },
    fraction: { 0.5: 'nusu', 0.25: 'robo' },
    plus: { 0.5: 'na nusu, unusu', 0.25: 'na robo' },
    of: 'ya',
  },
  examples: {
    'nusu saa': '30min',
    'robo saa': '15min',
    'saa moja na nusu': '90min',
    'miaka miwili': '2y',
    'dakika kumi na tano': '15min',
    'masaa mawili na dakika tano': '125min',
    'siku mia mbili': '200d',
  },
  notDurations: ['siku chache'],
} satisfies DurationsFile
