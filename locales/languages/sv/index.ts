import type { Language } from '../language'

export default {
  ordinals: { day: [{ form: '#:e', ending: '1\\d' }, { form: '#:a', ending: '[12]' }, { form: '#:e' }] },
  hasDottedClocks: true,
  durations: {
    builtInWords: { article: 'en, ett', fraction: { 0.5: 'halv, halvt' } },
    words: {
      units: {
        years: 'års',
        months: 'månad(s|ers), mån',
        weeks: 'veck(as|ors)',
        days: 'dag(|ar|s|ars), dar, dygns',
        hours: 'timm(a|es|ars), tim, t',
        minutes: 'minut(s|ers)',
        seconds: 'sekund(s|ers)',
        '15 minutes': 'kvart(|ar|s)',
        '3 months': 'kvartal',
        '6 months': 'halvår',
        '10 years': 'decenni(um|er), årtionde(|n)',
        '100 years': 'sekel, sekler, århundrade(|n)',
      },
      alone: { '6 months': 'halvår', '45 minutes': 'trekvart' },
      number: { 20: 'tjugi', 30: 'tretti', 40: 'fyrti, förti', 50: 'femti', 100: 'hundra', 1000: 'tusen' },
      fraction: { 0.5: 'halv(|t|a)', 0.25: 'kvarts', 0.75: 'trekvarts', 1.5: 'halvannan' },
      plus: { 0.5: 'och en halv, och ett halvt, o en halv' },
    },
    examples: {
      'en halvtimme': '30min',
      'en kvart': '15min',
      'tre kvart': '45min',
      trekvart: '45min',
      'en och en halv timme': '90min',
      'tjugofem dagar': '25d',
      'ett halvår': '6mo',
    },
    notDurations: ['ett par dagar', 'halv tre'],
  },
  moments: {
    words: {
      past: ['{0} sedan', '{0} sen', 'för {0} sen', '{0} tidigare'],
      future: ['{0} senare', '{0} från nu', 'efter {0}'],
      about: ['ungefär {0}', 'cirka {0}', 'ca {0}', 'omkring {0}', 'runt {0}'],
      now: ['just nu', 'nyss', 'precis nu'],
      days: { 1: ['imorn'] },
      years: { '-1': ['förra året'] },
      nearby: { '-1': ['förra {0}'], 0: ['denna {0}'], 1: ['nästa {0}'] },
      at: ['klockan', 'kl.'],
      morning: ['på morgonen', 'på förmiddagen'],
      afternoon: ['på eftermiddagen'],
      evening: ['på kvällen', 'kväll'],
    },
    examples: {
      '3 dagar sedan': '3 days ago',
      'om ungefär 2 timmar': 'in 2 hours',
      'förra året': 'last year',
    },
  },
} satisfies Language
