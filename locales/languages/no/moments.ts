import type { EverydayMoments } from '../moments'

/** Everyday Norwegian for moments. Model-written. */
export const no: EverydayMoments = {
  words: {
    past: ['{0} siden', '{0} tidligere'],
    future: ['{0} senere', '{0} fra nå', 'etter {0}'],
    about: ['cirka {0}', 'ca. {0}', 'omtrent {0}', 'rundt {0}'],
    now: ['akkurat nå', 'nettopp', 'nå nettopp'],
    nearby: { '-1': ['forrige {0}', 'sist {0}'], 0: ['denne {0}'], 1: ['neste {0}'] },
    at: ['klokken', 'klokka', 'kl.'],
    morning: ['om morgenen', 'om formiddagen'],
    afternoon: ['om ettermiddagen'],
    evening: ['om kvelden', 'kveld'],
  },
  examples: [
    ['3 dager siden', '3 days ago'],
    ['om ca. 2 timer', 'in 2 hours'],
    ['akkurat nå', 'now'],
  ],
}
