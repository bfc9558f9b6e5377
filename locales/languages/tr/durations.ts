import type { DurationsFile } from '../durations-file'

export default {
  words: {
    units: {
      years: 'sene(|lik), yıllık',
      months: 'aylık',
      weeks: 'haftalık',
      days: 'günlük',
      hours: 'saatlik, saat',
      minutes: 'dakikalık, dakka, dak',
      seconds: 'saniyelik, san',
      '100 years': 'asır, yüzyıl',
    },
    alone: { '100 years': 'yüzyıl' },
    fraction: { 0.5: 'yarım', 0.25: 'çeyrek' },
    plus: { 0.5: 'buçuk' },
  },
  examples: {
    'yarım saat': '30min',
    'bir buçuk saat': '90min',
    'çeyrek saat': '15min',
    'üç çeyrek saat': '45min',
    'kırk beş dakika': '45min',
    'onbeş gün': '15d',
    'iki sene': '2y',
  },
  notDurations: ['birkaç gün', 'beş on dakika', 'üç beş gün', 'onay'],
} satisfies DurationsFile
