import type { Language } from '../language'

export default {
  // CLDR has no word for "at". Moment and date-fns have "u".
  dayAtTime: '{1} u {0}',
  durations: {
    words: {
      units: {
        years: 'godinu',
        months: 'mjesec(|a|i)',
        weeks: 'nedelju, sedmic(a|e|u)',
        hours: 'čas(|a|ova)',
        minutes: 'minut(i|e|u)',
        seconds: 'sekund(|u)',
        '3 months': 'kvartal(|a)',
        '10 years': 'decenij(a|e|u)',
        '100 years': 'vek(|a|ova)',
      },
      alone: {
        years: 'godin(a|u), godinu dana',
        months: 'mesec, mesec dana',
        weeks: 'nedelju dana',
        days: 'dan',
        hours: 'sat, sat vremena',
        minutes: 'minut',
        seconds: 'sekund(|a|u)',
      },
      number: { 1: 'jednu', 2: 'dvije', 1000: 'hiljadu' },
      fraction: { 0.5: 'pola', 0.25: 'četvrt' },
      plus: { 0.5: 'i po' },
    },
    examples: {
      'pola sata': '30min',
      'sat i po': '90min',
      'dve nedelje': '2w',
    },
  },
  corrections: [
    {
      section: 'cases',
      evidence: 'Parts of a second need the same ending as seconds, whose accusative in CLDR is "sekundu".',
      changes: [{ case: 'accusative', count: 'one', cldr: /sekund[ae]$/, ours: 'sekundu' }],
    },
  ],
} satisfies Language
