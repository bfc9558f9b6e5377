import type { Language } from '../language'

export default {
  ordinals: { day: '#.' },
  dateWords: { weekdays: { 0: ['sundag'] } },
  hasDottedClocks: true,
  durations: {
    builtInWords: { units: { months: 'månader', days: 'dag, dagar' } },
    words: {
      units: {
        months: 'månader',
        days: 'dag(|ar), døgn(|s)',
        minutes: 'minuttar',
        '15 minutes': 'kvarter',
        '3 months': 'kvartal',
      },
      number: { 1: 'ei, eit', 100: 'hundre', 1000: 'tusen' },
      fraction: { 0.5: 'halv(|t|e)', 1.5: 'halvann(an|a)' },
      plus: { 0.5: 'og ein halv, og ei halv, og eit halvt' },
    },
    examples: {
      'ein halvtime': '30min',
      'to og ein halv dag': '60h',
      'tre kvarter': '45min',
    },
  },
  moments: {
    words: {
      past: ['{0} sidan'],
      future: ['{0} seinare'],
      about: ['cirka {0}', 'ca. {0}', 'omtrent {0}'],
      on: ['(på|den) {0}'],
      now: ['akkurat no', 'nett no'],
      coming: ['(på|komande) {0}'],
      at: ['klokka', 'kl.'],
      minutes: { '-30': ['halv {0}'], '-15': ['kvart på {0}'], 15: ['kvart over {0}'] },
      minutesPast: ['{1} over {0}'],
      minutesTo: ['{1} på {0}'],
      morning: ['om morgonen'],
      afternoon: ['om ettermiddagen'],
      evening: ['om kvelden'],
      midnight: ['midnatt'],
    },
    examples: { '3 dagar sidan': '3 days ago', 'akkurat no': 'now', 'halv ni om kvelden': '20:30' },
  },
  corrections: [
    {
      section: 'units',
      evidence: '"Døgn" is a period of 24 hours. Moment and date-fns have "dag" and "dagar".',
      changes: [
        { unit: 'day', count: 'one', cldr: 'døgn', ours: 'dag' },
        { unit: 'day', cldr: 'døgn', ours: 'dagar' },
      ],
    },
    {
      section: 'relative',
      evidence: '"Døgn" is a period of 24 hours. Moment and date-fns have "dag" and "dagar".',
      changes: [
        { unit: 'day', count: 'one', cldr: 'døgn', ours: 'dag' },
        { unit: 'day', cldr: 'døgn', ours: 'dagar' },
      ],
    },
    {
      section: 'cases',
      evidence: 'The grammatical cases get the same correction as the units.',
      changes: [
        { unit: 'day', count: 'one', cldr: 'døgn', ours: 'dag' },
        { unit: 'day', cldr: 'døgn', ours: 'dagar' },
      ],
    },
  ],
} satisfies Language
