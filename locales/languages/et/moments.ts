import type { EverydayMoments } from '../moments'

/** Everyday Estonian for moments. Model-written. */
export const et: EverydayMoments = {
  words: {
    past: ['{0} tagasi', '{0} aega tagasi', '{0} varem'],
    future: ['{0} hiljem'],
    about: ['umbes {0}', 'ligikaudu {0}'],
    now: ['praegu', 'äsja', 'just nüüd'],
  },
  examples: [
    ['umbes 2 tundi tagasi', '2 hours ago'],
    ['praegu', 'now'],
  ],
}
