import type { EverydayMoments } from '../moments'

/** Everyday Mongolian for moments. Model-written. */
export const mn: EverydayMoments = {
  words: {
    about: ['ойролцоогоор {0}'],
    now: ['дөнгөж сая', 'яг одоо'],
  },
  examples: [
    ['ойролцоогоор 2 цагийн өмнө', '2 hours ago'],
    ['яг одоо', 'now'],
  ],
}
