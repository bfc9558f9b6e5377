import type { EverydayMoments } from '../moments'

/** Everyday Azerbaijani for moments. Model-written. */
export const az: EverydayMoments = {
  words: {
    past: ['{0} əvvəl', '{0} qabaq'],
    future: ['{0} sonra'],
    about: ['təxminən {0}'],
    now: ['indicə', 'elə indi'],
    days: { '-2': ['srağagün'], 2: ['birisi gün'] },
  },
  examples: [
    ['təxminən 2 saat əvvəl', '2 hours ago'],
    ['3 gün sonra', 'in 3 days'],
  ],
}
