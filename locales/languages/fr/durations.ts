import type { DurationsFile } from '../durations-file'

export default {
  words: {
    units: {
      years: 'année(|s)',
      weeks: 'sem',
      days: 'journée(|s), jr(|s)',
      minutes: 'mn(|s)',
      '3 months': 'trimestre(|s)',
      '6 months': 'semestre(|s)',
      '10 years': 'décennie(|s)',
      '100 years': 'siècle(|s)',
      '1000 years': 'millénaire(|s)',
    },
    number: { 80: 'octante', 1000: 'mille' },
    multiplier: { 100: 'cent' },
    fraction: { 0.5: 'demi(|e)', 0.25: 'quart(|s), un quart', 0.75: 'trois quart(|s)', [1 / 3]: 'tiers' },
    plus: {
      0.5: 'et demi(|e)',
      0.25: 'et quart, et un quart, un quart',
      0.75: 'trois quart(|s), et trois quart(|s)',
    },
    of: "de, d', d'un(|e)",
    refused: "(après|apres|d'ici|d’ici) (7|8|9|10|11|12|13|14|15|16|17|18|19|20|21|22|23)(| )h",
  },
  examples: {
    'quatre-vingt-dix minutes': '90min',
    'soixante et onze jours': '71d',
    "un quart d'heure": '15min',
    'trois quarts d’heure': '45min',
    "3/4 d'heure": '45min',
    'une demi-heure': '30min',
    'une heure et quart': '75min',
    'une heure trois quarts': '105min',
    'deux ans et demi': '30mo',
    'une heure vingt': '80min',
    'un trimestre': '3mo',
    'un virgule cinq heures': '90min',
  },
  notDurations: [
    'quelques jours',
    'deux trois jours',
    'deux à trois jours',
    'une dizaine de jours',
    'une décade',
  ],
} satisfies DurationsFile
