import type { EverydayMoments } from '../moments'

/** Everyday Slovenian for moments. Model-written. */
export const sl: EverydayMoments = {
  words: {
    past: ['{0} nazaj'],
    future: ['{0} kasneje', '{0} pozneje'],
    about: ['približno {0}', 'okoli {0}'],
    now: ['pravkar', 'sedaj', 'ravnokar'],
  },
  examples: [
    ['pred približno 2 urama', '2 hours ago'],
    ['pravkar', 'now'],
  ],
}
