import type { EverydayMoments } from '../moments'

/** Everyday Gujarati for moments. Model-written. */
export const gu: EverydayMoments = {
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
  examples: [
    ['લગભગ 2 કલાક પહેલા', '2 hours ago'],
    ['3 દિવસ પછી', 'in 3 days'],
  ],
}
