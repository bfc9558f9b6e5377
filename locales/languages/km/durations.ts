import type { DurationsFile } from '../durations-file'

export default {
  words: {
    units: { weeks: 'អាទិត្យ, សប្តាហ៍', '3 months': 'ត្រីមាស', '100 years': 'សតវត្ស' },
    fraction: { 0.5: 'កន្លះ' },
    plus: { 0.5: 'កន្លះ' },
  },
  examples: {
    កន្លះម៉ោង: '30min',
    មួយម៉ោងកន្លះ: '90min',
    ដប់ប្រាំនាទី: '15min',
  },
} satisfies DurationsFile
