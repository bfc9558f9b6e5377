import type { EverydayMoments } from '../moments'

/** Everyday Romanian for moments. Model-written. */
export const ro: EverydayMoments = {
  words: {
    past: ['{0} în urmă', 'cu {0} în urmă', 'în urmă cu {0}', '{0} mai devreme'],
    future: ['în {0}', 'după {0}', '{0} mai târziu'],
    about: ['aproximativ {0}', 'circa {0}', 'cam {0}', 'vreo {0}'],
    now: ['chiar acum', 'adineauri'],
    days: { 0: ['astăzi'] },
    nearby: { '-1': ['{0} trecută'], 1: ['{0} viitoare'] },
    at: ['la', 'ora'],
    morning: ['dimineața'],
    afternoon: ['după-amiaza'],
    evening: ['seara'],
  },
  examples: [
    ['2 ore în urmă', '2 hours ago'],
    ['în 3 zile', 'in 3 days'],
    ['astăzi', 'today'],
    ['în urmă cu 2 zile', '2 days ago'],
    ['acum 10h', '10 hours ago'],
  ],
}
