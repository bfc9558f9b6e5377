import type { DurationsFile } from '../durations-file'

export default {
  words: {
    units: { weeks: 'жума', days: 'сутка', minutes: 'минут(|а)', seconds: 'секунда', '100 years': 'кылым' },
    fraction: { 0.5: 'жарым', 0.25: 'чейрек' },
    plus: { 0.5: 'жарым' },
  },
  examples: {
    'жарым саат': '30min',
    'бир жарым саат': '90min',
    'он беш күн': '15d',
  },
} satisfies DurationsFile
