import type { Language } from '../language'

export default {
  alsoServes: ['nb'],
  ordinals: { day: '#.' },
  sharesWords: true,
  hasDottedClocks: true,
  durations: {
    builtInWords: { units: { days: 'dag, dager' }, article: 'en, ett', fraction: { 0.5: 'halv, halvt' } },
    words: {
      units: {
        years: 'års',
        months: 'måned(s|ers), mnd',
        weeks: 'uke(s|rs), veke(|r)',
        days: 'dag(|er|s|ers), døgn(|s)',
        hours: 'time(s|rs)',
        minutes: 'minutt(s|ers)',
        seconds: 'sekund(s|ers)',
        '15 minutes': 'kvarter(|er|s)',
        '3 months': 'kvartal(|er)',
        '6 months': 'halvår',
        '100 years': 'århundre(|r)',
      },
      alone: { '6 months': 'halvår' },
      number: { 1: 'et', 7: 'syv', 20: 'tyve', 30: 'tredve' },
      afterDigit: { 20: 'ogtyve, ogtjue', 30: 'ogtredve, ogtretti', 40: 'ogførti, ogførr', 50: 'ogfemti' },
      fraction: { 0.5: 'halv(|t|e)', 0.25: 'kvart', 0.75: 'trekvart', 1.5: 'halvann(en|et)' },
      plus: { 0.5: 'og en halv, og ei halv, og et halvt' },
    },
    examples: {
      'en halvtime': '30min',
      'halvannen time': '90min',
      'tre kvarter': '45min',
      'to og et halvt år': '30mo',
      'femogtyve minutter': '25min',
      'tjuefem dager': '25d',
    },
    notDurations: ['et par dager', 'halv tre'],
  },
  moments: {
    words: {
      past: ['{0} siden', '{0} tidligere'],
      future: ['{0} senere', '{0} fra nå', 'etter {0}'],
      about: ['cirka {0}', 'ca. {0}', 'omtrent {0}', 'rundt {0}'],
      now: ['akkurat nå', 'nettopp', 'nå nettopp'],
      nearby: { '-1': ['forrige {0}', 'sist {0}'], 0: ['denne {0}'], 1: ['neste {0}'] },
      at: ['klokken', 'klokka', 'kl.'],
      morning: ['om morgenen', 'om formiddagen'],
      afternoon: ['om ettermiddagen'],
      evening: ['om kvelden', 'kveld'],
    },
    examples: { '3 dager siden': '3 days ago', 'om ca. 2 timer': 'in 2 hours', 'akkurat nå': 'now' },
  },
  corrections: [
    {
      section: 'units',
      evidence: '"Døgn" is a period of 24 hours. Moment and date-fns have "dag" and "dager".',
      changes: [
        { unit: 'day', count: 'one', cldr: 'døgn', ours: 'dag' },
        { unit: 'day', cldr: 'døgn', ours: 'dager' },
      ],
    },
    {
      section: 'relative',
      evidence: '"Døgn" is a period of 24 hours. Moment and date-fns have "dag" and "dager".',
      changes: [
        { unit: 'day', count: 'one', cldr: 'døgn', ours: 'dag' },
        { unit: 'day', cldr: 'døgn', ours: 'dager' },
      ],
    },
    {
      section: 'cases',
      evidence: 'They follow the plain units.',
      changes: [
        { unit: 'day', count: 'one', cldr: 'døgn', ours: 'dag' },
        { unit: 'day', cldr: 'døgn', ours: 'dager' },
      ],
    },
  ],
} satisfies Language
