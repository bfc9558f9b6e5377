import type { EverydayMoments } from '../moments'

/** Everyday Bosnian for moments. Model-written. */
export const bs: EverydayMoments = {
  words: {
    past: ['{0} ranije'],
    future: ['{0} kasnije', 'nakon {0}'],
    about: ['oko {0}', 'otprilike {0}'],
    now: ['upravo sada', 'sad'],
  },
  examples: [
    ['prije oko 2 sata', '2 hours ago'],
    ['upravo sada', 'now'],
  ],
}
