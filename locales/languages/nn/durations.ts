import type { DurationsFile } from '../durations-file'

export default {
  words: {
    units: {
      months: 'månader',
      days: 'dag(|ar)',
      minutes: 'minuttar',
      '15 minutes': 'kvarter',
      '3 months': 'kvartal',
    },
    number: { 1: 'ei, eit', 100: 'hundre', 1000: 'tusen' },
    fraction: { 0.5: 'halv(|t|e)', 1.5: 'halvann(an|a)' },
    plus: { 0.5: 'og ein halv, og ei halv, og eit halvt' },
  },
  examples: {
    'ein halvtime': '30min',
    'to og ein halv dag': '60h',
    'tre kvarter': '45min',
  },
} satisfies DurationsFile
