import type { EverydayMoments } from '../moments'

/** Everyday Icelandic for moments. Model-written. */
export const is: EverydayMoments = {
  words: {
    past: ['fyrir {0} síðan', '{0} síðan'],
    future: ['{0} síðar', '{0} seinna'],
    about: ['u.þ.b. {0}', 'um það bil {0}'],
    now: ['rétt í þessu'],
  },
  examples: [
    ['fyrir 5 mínútum síðan', '5 minutes ago'],
    ['rétt í þessu', 'now'],
  ],
}
