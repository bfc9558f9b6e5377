import type { EverydayMoments } from '../moments'

/** Everyday Lithuanian for moments. Model-written. */
export const lt: EverydayMoments = {
  words: {
    future: ['už {0}', '{0} vėliau'],
    about: ['apie {0}', 'maždaug {0}'],
    now: ['ką tik'],
  },
  examples: [
    ['maždaug prieš 2 valandas', '2 hours ago'],
    ['ką tik', 'now'],
  ],
}
