import type { DurationsFile } from '../durations-file'

export default {
  words: {
    units: {
      years: 'års',
      months: 'måned(s|ers), mnd',
      weeks: 'uke(s|rs), veke(|r)',
      days: 'dag(|er|s|ers)',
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
} satisfies DurationsFile
