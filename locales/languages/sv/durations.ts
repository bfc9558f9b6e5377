import type { DurationsFile } from '../durations-file'

export default {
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
} satisfies DurationsFile
