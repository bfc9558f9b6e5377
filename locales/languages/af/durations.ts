import type { DurationsFile } from '../durations-file'

export default {
  words: {
    units: {
      years: 'jare',
      hours: 'ure',
      '15 minutes': 'kwartier(|e)',
      '3 months': 'kwartaal, kwartale',
      '10 years': 'dekade(|s)',
      '100 years': 'eeu(|e)',
    },
    number: { 8: 'ag', 18: 'agtien' },
    link: 'en',
    article: "'n",
    fraction: { 0.5: 'half, halwe', 0.25: 'kwart', 0.75: 'driekwart', 1.5: 'anderhal(f|we)' },
    plus: { 0.5: "en 'n half" },
  },
  examples: {
    "'n halfuur": '30min',
    "twee en 'n half uur": '150min',
    'vyf-en-twintig minute': '25min',
  },
} satisfies DurationsFile
