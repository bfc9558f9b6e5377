import type { EverydayMoments } from '../moments'

/** Everyday Albanian for moments. Model-written. */
export const sq: EverydayMoments = {
  words: {
    past: ['para {0}'],
    future: ['në {0}', '{0} më vonë'],
    about: ['rreth {0}', 'afërsisht {0}'],
  },
  examples: [
    ['rreth 2 orë më parë', '2 hours ago'],
    ['në 5 minuta', 'in 5 minutes'],
  ],
}
