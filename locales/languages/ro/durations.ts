import type { DurationsFile } from '../durations-file'

export default {
  words: {
    units: {
      weeks: 'săpt',
      hours: 'ceas(|uri)',
      seconds: 'sec',
      '3 months': 'trimestr(u|e)',
      '6 months': 'semestr(u|e)',
      '10 years': 'deceni(u|i)',
      '100 years': 'secol(|e)',
    },
    number: {
      1: 'un, o',
      11: 'unșpe',
      12: 'doișpe',
      14: 'paisprezece, paișpe',
      15: 'cinșpe',
      16: 'șaisprezece',
      60: 'șaizeci',
      100: 'o sută',
      1000: 'o mie',
    },
    fraction: { 0.5: 'jumătate, jumate, juma', 0.25: 'sfert(|uri)' },
    plus: { 0.5: 'și jumătate, și jumate, jumate', 0.25: 'și un sfert', 0.75: 'și trei sferturi' },
    counter: 'de',
  },
  examples: {
    'o jumătate de oră': '30min',
    'un sfert de oră': '15min',
    'trei sferturi de oră': '45min',
    'o oră și jumătate': '90min',
    'douăzeci și cinci de minute': '25min',
    'două trimestre': '6mo',
  },
  notDurations: ['câteva zile', 'două trei ore'],
} satisfies DurationsFile
