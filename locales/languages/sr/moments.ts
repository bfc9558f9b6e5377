import type { EverydayMoments } from '../moments'

/** Everyday Serbian for moments. Model-written. */
export const sr: EverydayMoments = {
  hasBothScripts: true,
  words: {
    future: ['{0} касније', '{0} kasnije', 'након {0}', 'nakon {0}'],
    about: ['око {0}', 'oko {0}', 'отприлике {0}', 'otprilike {0}'],
    now: ['управо сада', 'upravo sada', 'сад', 'sad'],
  },
  examples: [
    ['пре око 2 сата', '2 hours ago'],
    ['управо сада', 'now'],
  ],
}
