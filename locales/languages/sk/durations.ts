import type { DurationsFile } from '../durations-file'

export default {
  words: {
    units: {
      years: 'rok(u|om|mi|och)',
      months: 'mesiac(i|om|mi|och)',
      weeks: 'týždň(om|ami|och)',
      days: 'dň(om|ami|och)',
      hours: 'hodin(u|ou|e|ami|ách|ka|ku), hod',
      minutes: 'minút(u|ou|e|ami|ach)',
      seconds: 'sekund(u|ou|ami|ách), sek',
      '3 months': 'štvrťrok(|y|ov)',
      '10 years': 'desaťroč(ie|ia|í)',
      '100 years': 'storoč(ie|ia|í)',
    },
    alone: {
      years: 'rok(|om)',
      months: 'mesiac(|om)',
      weeks: 'týždeň, týždňom',
      days: 'deň, dňom',
      hours: 'hodin(a|u|ou)',
      minutes: 'minút(a|u|ou)',
      seconds: 'sekund(a|u|ou)',
    },
    number: {
      1: 'jednu, jednej, jedného, jedným, jednou',
      2: 'dvoch, dvoma',
      3: 'troch, tromi',
      4: 'štyroch, štyrmi',
      5: 'piatich, piatimi',
      10: 'desiatich, desiatimi',
      100: 'sto',
      1000: 'tisíc',
    },
    fraction: { 0.5: 'pol', 0.25: 'štvrť, štvrte', 1.5: 'poldruha' },
    plus: { 0.5: 'a pol', 0.25: 'a štvrť' },
  },
  examples: {
    'pol hodiny': '30min',
    'trištvrte hodiny': '45min',
    'hodinu a pol': '90min',
    'dvadsaťpäť dní': '25d',
  },
} satisfies DurationsFile
