import type { DurationsFile } from '../durations-file'

export default {
  words: {
    units: {
      years: 'års, aar',
      months: 'måned(s|ers), mdr, md',
      weeks: 'uge(s|rs)',
      days: 'dag(s|es), døgn',
      hours: 'time(s|rs)',
      minutes: 'minut(s|ters)',
      seconds: 'sekund(s|ers)',
      '15 minutes': 'kvarter(|er|s)',
      '3 months': 'kvartal(|er)',
      '6 months': 'halvår',
      '10 years': 'årti(|er)',
      '100 years': 'århundrede(|r)',
    },
    alone: { '6 months': 'halvår' },
    number: { 30: 'tredve', 100: 'hundred' },
    multiplier: { 100: 'hundred' },
    fraction: { 0.5: 'halv(|t|e)', 0.25: 'kvart', 0.75: 'trekvart', 1.5: 'halvand(en|et)' },
    plus: { 0.5: 'og en halv, og et halvt' },
  },
  examples: {
    'halvanden time': '90min',
    'tre kvarter': '45min',
    'to og en halv time': '150min',
    'femogtyve minutter': '25min',
    'et halvt år': '6mo',
  },
  notDurations: ['et par dage', 'halv tre'],
} satisfies DurationsFile
