import type { EverydayMoments } from '../moments'

/** Everyday Kazakh for moments. Model-written. */
export const kk: EverydayMoments = {
  words: {
    future: ['{0} ішінде', '{0} соң'],
    about: ['шамамен {0}'],
    now: ['жаңа ғана', 'дәл қазір'],
  },
  examples: [
    ['шамамен 2 сағат бұрын', '2 hours ago'],
    ['жаңа ғана', 'now'],
  ],
}
