import type { DurationsFile } from '../durations-file'

export default {
  words: {
    units: {
      years: 'વરસ, વર્ષો, સાલ',
      months: 'માસ, મહિનાઓ',
      weeks: 'સપ્તાહ, અઠવાડિયાં',
      days: 'દિવસો, દિન',
      hours: 'કલાકો',
      minutes: 'મિનિટો, મિનીટ',
      seconds: 'સેકન્ડ',
      '10 years': 'દાયક(ો|ા)',
    },
    number: { 100: 'સો' },
    fraction: { 0.5: 'અ(ડ|ર)ધ(ો|ા|ી|ું)', 0.25: 'પા', 0.75: 'પોણ(ો|ા|ી)', 1.25: 'સવા', 1.5: 'દોઢ', 2.5: 'અઢી' },
    plusNext: { 0.5: 'સાડા', 0.25: 'સવા', '-0.25': 'પોણા' },
  },
  examples: {
    'અડધો કલાક': '30min',
    'દોઢ કલાક': '90min',
    'સાડા ત્રણ વર્ષ': '42mo',
    'પંદર મિનિટ': '15min',
  },
} satisfies DurationsFile
