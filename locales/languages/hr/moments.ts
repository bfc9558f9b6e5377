import type { EverydayMoments } from '../moments'

/** Everyday Croatian for moments. Model-written. */
export const hr: EverydayMoments = {
  words: {
    past: ['{0} ranije', '{0} prije'],
    future: ['{0} kasnije', 'nakon {0}'],
    about: ['oko {0}', 'otprilike {0}'],
    on: ['u {0}'],
    now: ['sada', 'upravo sada', 'upravo sad', 'upravo'],
    nearby: {
      '-1': ['prošlog {0}', 'prošle {0}', 'prošlu {0}'],
      1: ['idući {0}', 'iduće {0}', 'iduću {0}', 'sljedeće {0}', 'sljedeću {0}'],
    },
    at: ['u'],
    oclock: ['sati'],
    morning: ['ujutro'],
    afternoon: ['popodne'],
    evening: ['navečer'],
  },
  examples: [
    ['prije oko 2 sata', '2 hours ago'],
    ['upravo sada', 'now'],
  ],
}
