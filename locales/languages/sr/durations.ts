import type { DurationsFile } from '../durations-file'

export default {
  words: {
    units: {
      years: 'годину',
      months: 'мјесец(|а|и)',
      weeks: 'недељу, седмиц(а|е|у)',
      hours: 'час(|а|ова)',
      minutes: 'минут(и|е|у)',
      seconds: 'секунд(|у)',
      '3 months': 'квартал(|а)',
      '10 years': 'децениј(а|е|у)',
      '100 years': 'век(|а|ова)',
    },
    alone: {
      years: 'годин(а|у), годину дана',
      months: 'месец, месец дана',
      weeks: 'недељу дана',
      days: 'дан',
      hours: 'сат, сат времена',
      minutes: 'минут',
      seconds: 'секунд(|а|у)',
    },
    number: { 1: 'једну', 2: 'двије', 1000: 'хиљаду' },
    fraction: { 0.5: 'пола', 0.25: 'четврт' },
    plus: { 0.5: 'и по' },
  },
  examples: {
    'пола сата': '30min',
    'сат и по': '90min',
    'две недеље': '2w',
    'годину дана': '1y',
  },
} satisfies DurationsFile
