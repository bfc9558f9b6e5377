import type { Language } from '../language'

export default {
  inflectsOnlyLastUnit: 'future',
  durations: {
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
      fraction: {
        0.5: 'અ(ડ|ર)ધ(ો|ા|ી|ું)',
        0.25: 'પા',
        0.75: 'પોણ(ો|ા|ી)',
        1.25: 'સવા',
        1.5: 'દોઢ',
        2.5: 'અઢી',
      },
      plusNext: { 0.5: 'સાડા', 0.25: 'સવા', '-0.25': 'પોણા' },
    },
    examples: {
      'અડધો કલાક': '30min',
      'દોઢ કલાક': '90min',
      'સાડા ત્રણ વર્ષ': '42mo',
      'પંદર મિનિટ': '15min',
    },
  },
  moments: {
    words: {
      past: ['{0} પહેલા', '{0} પહેલાં', '{0} અગાઉ'],
      future: ['{0} પછી', '{0} બાદ', '{0} માં', '{0} મા'],
      about: ['લગભગ {0}', 'આશરે {0}'],
      now: ['અત્યારે', 'હમણાં જ'],
      days: { '-1': ['કાલે'], 0: ['આજ'], 1: ['કાલે'] },
      oclock: ['વાગ્યે'],
      morning: ['સવારે'],
      afternoon: ['બપોરે', 'સાંજે'],
      evening: ['સાંજે', 'રાત્રે'],
    },
    examples: { 'લગભગ 2 કલાક પહેલા': '2 hours ago', '3 દિવસ પછી': 'in 3 days' },
  },
} satisfies Language
