import type { EverydayMoments } from '../moments'

/** Everyday Georgian for moments. Model-written. */
export const ka: EverydayMoments = {
  words: {
    future: ['{0} შემდეგ'],
    about: ['დაახლოებით {0}'],
    now: ['ახლახან'],
  },
  examples: [
    ['დაახლოებით 2 საათში', 'in 2 hours'],
    ['ახლახან', 'now'],
  ],
}
