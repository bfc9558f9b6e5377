import type { DurationsFile } from '../durations-file'

export default {
  words: {
    units: {
      years: 'год',
      months: 'мес',
      weeks: 'седм',
      days: 'дена, денонощи(е|я)',
      hours: 'часове',
      minutes: 'минутк(а|и)',
      seconds: 'сек',
      '3 months': 'тримесечи(е|я)',
      '6 months': 'полугоди(е|я)',
      '10 years': 'десетилети(е|я)',
      '100 years': 'век(|а|ове)',
    },
    alone: {
      years: 'година',
      months: 'месец',
      weeks: 'седмица',
      days: 'ден, денонощие',
      hours: 'час',
      minutes: 'минут(а|ка)',
      seconds: 'секунда',
      '3 months': 'тримесечие',
    },
    fraction: { 0.5: 'половин(|а)', 0.25: 'четвърт(|и)' },
    plus: { 0.5: 'и половина', 0.25: 'и четвърт' },
  },
  examples: {
    'половин час': '30min',
    'час и половина': '90min',
    'четвърт час': '15min',
    'двадесет и пет дена': '25d',
    'две седмици': '2w',
  },
  notDurations: ['няколко дни', 'пет десет минути'],
} satisfies DurationsFile
