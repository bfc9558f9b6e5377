import type { EverydayMoments } from '../moments'

/** Everyday Norwegian Nynorsk for moments. Model-written. */
export const nn: EverydayMoments = {
  words: {
    past: ['{0} sidan'],
    future: ['{0} seinare'],
    about: ['cirka {0}', 'ca. {0}', 'omtrent {0}'],
    now: ['akkurat no', 'nett no'],
  },
  examples: [
    ['3 dagar sidan', '3 days ago'],
    ['akkurat no', 'now'],
  ],
}
