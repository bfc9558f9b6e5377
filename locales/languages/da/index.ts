import type { Language } from '../language'

export default {
  ordinals: { day: '#.' },
  hasDottedClocks: true,
  durations: {
    builtInWords: { article: 'en, et', fraction: { 0.5: 'halv, halvt' } },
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
  },
  moments: {
    words: {
      past: ['{0} siden', '{0} tidligere'],
      future: ['{0} senere', '{0} fra nu', 'efter {0}'],
      about: ['cirka {0}', 'ca. {0}', 'omkring {0}', 'omtrent {0}'],
      now: ['lige nu', 'netop nu'],
      nearby: { '-1': ['sidste {0}', 'forrige {0}'], 0: ['denne {0}'], 1: ['næste {0}'] },
      at: ['klokken', 'kl.'],
      morning: ['om morgenen', 'om formiddagen'],
      afternoon: ['om eftermiddagen'],
      evening: ['om aftenen', 'aften'],
    },
    examples: { '3 dage siden': '3 days ago', 'om cirka 2 timer': 'in 2 hours', 'lige nu': 'now' },
  },
} satisfies Language
