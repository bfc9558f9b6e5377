import type { EverydayMoments } from '../moments'

/** Everyday Hausa for moments. Model-written. */
export const ha: EverydayMoments = {
  words: {
    past: ['{0} da ya wuce', '{0} da suka wuce', '{0} da ta wuce', '{0} da ya gabata', '{0} da ta gabata'],
    future: ['nan da {0}', 'bayan {0}'],
    about: ['kimanin {0}', 'kusan {0}'],
    now: ['yanzu-yanzu', 'yanzun nan'],
    days: { '-2': ['shekaranjiya'], 2: ['jibi'] },
  },
  examples: [
    ['yanzu-yanzu', 'now'],
    ['jibi', 'in 2 days'],
  ],
}
