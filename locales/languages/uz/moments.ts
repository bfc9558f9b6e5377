import type { EverydayMoments } from '../moments'

/** Everyday Uzbek for moments. Model-written. */
export const uz: EverydayMoments = {
  words: {
    past: ['{0} avval', '{0} ilgari'],
    future: ['{0} ichida', '{0} dan keyin', '{0} dan so‘ng'],
    about: ['taxminan {0}', 'tahminan {0}'],
    now: ['hozirgina'],
  },
  examples: [
    ['taxminan 2 soat avval', '2 hours ago'],
    ['hozirgina', 'now'],
  ],
}
