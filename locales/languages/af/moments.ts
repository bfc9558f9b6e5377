import type { EverydayMoments } from '../moments'

/** Everyday Afrikaans for moments. Model-written. */
export const af: EverydayMoments = {
  words: {
    past: ['{0} terug'],
    future: ['{0} later', '{0} van nou af'],
    about: ['ongeveer {0}', 'omtrent {0}'],
    now: ['so pas'],
  },
  examples: [
    ['ongeveer 2 uur gelede', '2 hours ago'],
    ['3 dae later', 'in 3 days'],
  ],
}
