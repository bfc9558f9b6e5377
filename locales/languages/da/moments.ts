import type { EverydayMoments } from '../moments'

/** Everyday Danish for moments. Model-written. */
export const da: EverydayMoments = {
  words: {
    past: ['{0} siden', '{0} tidligere'],
    future: ['{0} senere', '{0} fra nu', 'efter {0}'],
    about: ['cirka {0}', 'ca. {0}', 'omkring {0}', 'omtrent {0}'],
    now: ['lige nu', 'netop nu'],
    nearby: { '-1': ['sidste {0}', 'forrige {0}'], 0: ['denne {0}'], 1: ['næste {0}'] },
    at: ['klokken', 'kl.'],
    morning: ['om morgenen', 'om formiddagen'],
    afternoon: ['om eftermiddagen'],
    evening: ['om aftenen', 'aften'],
  },
  examples: [
    ['3 dage siden', '3 days ago'],
    ['om cirka 2 timer', 'in 2 hours'],
    ['lige nu', 'now'],
  ],
}
