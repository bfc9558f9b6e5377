import type { EverydayMoments } from '../moments'

/** Everyday Macedonian for moments. Model-written. */
export const mk: EverydayMoments = {
  words: {
    future: ['после {0}', '{0} подоцна'],
    about: ['околу {0}', 'приближно {0}'],
    now: ['штотуку', 'токму сега'],
  },
  examples: [
    ['пред околу 2 часа', '2 hours ago'],
    ['штотуку', 'now'],
  ],
}
