import type { Language } from '../language'

export default {
  ordinals: { day: 'ទី#' },
  // CLDR’s conjunction lacks a space.
  omitsConjunction: 'always',
  durations: {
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
  },
  moments: {
    words: {
      past: ['{0}មុន'],
      future: ['{0}ទៀត', 'ក្នុងរយៈពេល{0}', '{0}ក្រោយ'],
      about: ['ប្រហែល{0}'],
      now: ['ឥឡូវនេះ'],
    },
    examples: { 'ប្រហែល 5 នាទីទៀត': 'in 5 minutes', ឥឡូវនេះ: 'now' },
  },
} satisfies Language
