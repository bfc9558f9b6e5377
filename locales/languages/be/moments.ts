import type { EverydayMoments } from '../moments'

/** Everyday Belarusian for moments. Model-written. */
export const be: EverydayMoments = {
  words: {
    past: ['{0} назад', '{0} таму назад'],
    about: ['каля {0}', 'прыблізна {0}'],
    now: ['толькі што', 'зараз'],
  },
  examples: [
    ['каля 2 гадзін таму', '2 hours ago'],
    ['толькі што', 'now'],
  ],
}
