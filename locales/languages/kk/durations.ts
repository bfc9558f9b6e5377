import type { DurationsFile } from '../durations-file'

export default {
  words: {
    units: { days: 'тәулік', weeks: 'жұма', '100 years': 'ғасыр' },
    fraction: { 0.5: 'жарты', 0.25: 'ширек' },
    plus: { 0.5: 'жарым' },
  },
  examples: {
    'жарты сағат': '30min',
    'бір жарым сағат': '90min',
    'он бес күн': '15d',
  },
} satisfies DurationsFile
