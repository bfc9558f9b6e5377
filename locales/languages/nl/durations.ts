import type { DurationsFile } from '../durations-file'

export default {
  words: {
    units: {
      years: 'jaren, jaartje(|s), jr, j',
      months: 'maandje(|s), mnd',
      weeks: 'weekje(|s)',
      days: 'dagje(|s), etmaal, etmalen, dgn',
      hours: 'uren, uurtjes, u',
      minutes: 'minuutje(|s)',
      seconds: 'secondes, secondje(|s)',
      '15 minutes': 'kwartier(|en|tje|tjes)',
      '3 months': 'kwartaal, kwartalen',
      '10 years': 'decennium, decennia',
      '100 years': 'eeuw(|en)',
    },
    alone: { '15 minutes': 'kwartier(|tje)', hours: 'uurtje' },
    link: 'en',
    article: "'n",
    fraction: { 0.5: 'half, halve', 0.25: 'kwart', 0.75: 'driekwart', 1.5: 'anderhal(f|ve)' },
    plus: { 0.5: 'en een hal(f|ve), en half', 0.25: 'en een kwart' },
    refused: 'na (7|8|9|10|11|12|13|14|15|16|17|18|19|20|21|22|23)(| )u',
  },
  examples: {
    'drie kwartier': '45min',
    'een kwartiertje': '15min',
    'anderhalf uur': '90min',
    'een halfuur': '30min',
    'tweeënhalf uur': '150min',
    'twee en een half jaar': '30mo',
    'vijfenveertig minuten': '45min',
    'een uur en een kwartier': '75min',
  },
  notDurations: ['een paar dagen', 'half drie', 'twee drie uur'],
} satisfies DurationsFile
