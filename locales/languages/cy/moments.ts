import type { EverydayMoments } from '../moments'

/** Everyday Welsh for moments. Model-written. */
export const cy: EverydayMoments = {
  words: {
    future: ['mewn {0}'],
    about: ['tua {0}'],
    now: ['rŵan'],
  },
  examples: [
    ['mewn 5 munud', 'in 5 minutes'],
    ['tua 2 awr yn ôl', '2 hours ago'],
  ],
}
