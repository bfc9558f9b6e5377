import type { EverydayMoments } from '../moments'

/** Everyday Armenian for moments. Model-written. */
export const hy: EverydayMoments = {
  words: {
    future: ['{0} հետո', '{0} անց'],
    about: ['մոտ {0}', 'մոտավորապես {0}'],
    now: ['հենց հիմա', 'հենց նոր'],
  },
  examples: [
    ['մոտ 2 ժամ հետո', 'in 2 hours'],
    ['հենց նոր', 'now'],
  ],
}
