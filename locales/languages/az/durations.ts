import type { DurationsFile } from '../durations-file'

export default {
  words: {
    units: { '100 years': 'əsr', days: 'sutka', '3 months': 'rüb' },
    alone: { hours: 'saat' },
    number: { 60: 'altmış', 80: 'səksən', 100: 'yüz', 1000: 'min' },
    fraction: { 0.5: 'yarım' },
    plus: { 0.5: 'yarım' },
  },
  examples: {
    'yarım saat': '30min',
    'saat yarım': '90min',
    'iki il yarım': '30mo',
    'qırx beş dəqiqə': '45min',
    'beş min': '5min',
  },
} satisfies DurationsFile
