import type { DurationsFile } from '../durations-file'

// English counts, halves and quarters need no table: see locales/src/built-in/reading.ts.
export default {
  words: {
    units: {
      '3 months': 'qtr(|s)',
      '100 years': 'centurys',
      '1000 years': 'millenniums',
      '10 years': 'decennium',
    },
    number: { 12: 'a dozen, dozen' },
    multiplier: { 1000000: 'million' },
    fraction: { [1 / 3]: 'third(|s)' },
    of: 'of',
    plus: { 0.5: 'n a half, and an half', 0.25: 'and quarter', 0.75: 'and three quarter' },
  },
  examples: {
    'one and three quarters of an hour': '105min',
    'a fortnight': '2w',
    'two decades': '20y',
    'half a century': '50y',
    '3 quarters': '9mo',
    'three quarters of an hour': '45min',
    'an hour and a quarter': '75min',
    'hour and a half': '90min',
    'one-and-a-half hours': '90min',
    'a hundred and twenty days': '120d',
    'two thirds of an hour': '40min',
    'two hours and ten': '130min',
    '1/2 an hour': '30min',
    'a dozen years': '12y',
  },
  notDurations: [
    'a few days',
    'a couple of hours',
    'tens',
    'two three hours',
    'five twenty minutes',
    'ten five minutes',
    'sixty an hour',
    'an hour and 3 quarters',
    'half past two',
  ],
} satisfies DurationsFile
