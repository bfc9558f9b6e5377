import type { EverydayMoments } from '../moments'

/** Everyday Dutch for moments. Model-written. */
export const nl: EverydayMoments = {
  words: {
    past: ['{0} terug', '{0} eerder'],
    future: ['na {0}', '{0} vanaf nu'],
    about: ['ongeveer {0}', 'circa {0}', 'ca. {0}', 'zo’n {0}'],
    on: ['op {0}'],
    now: ['zojuist', 'zonet', 'net', 'daarnet', 'nu meteen'],
    days: {
      '-1': ['gisterochtend', 'gistermiddag', 'gisteravond'],
      0: ['vanochtend', 'vanmorgen', 'vanmiddag', 'vanavond'],
      1: ['morgenochtend', 'morgenmiddag', 'morgenavond'],
    },
    nearby: {
      '-1': ['vorige {0}', 'vorig {0}', 'afgelopen {0}', 'verleden {0}'],
      0: ['deze {0}'],
      1: ['volgende {0}', 'volgend {0}'],
    },
    at: ['om', 'rond'],
    oclock: ['uur', 'u'],
    morning: [
      '’s ochtends',
      '’s morgens',
      'ochtend',
      'gisterochtend',
      'morgenochtend',
      'vanochtend',
      'vanmorgen',
    ],
    afternoon: ['’s middags', 'middag', 'gistermiddag', 'morgenmiddag', 'vanmiddag'],
    evening: ['’s avonds', 'avond', 'vanavond', 'gisteravond', 'morgenavond'],
  },
  examples: [
    ['ongeveer 2 uur geleden', '2 hours ago'],
    ['zojuist', 'now'],
    ['morgenavond om 8 uur', 'tomorrow at 20:00'],
    ['morgenmiddag om 3 uur', 'tomorrow at 15:00'],
  ],
}
