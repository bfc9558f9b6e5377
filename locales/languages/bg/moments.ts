import type { EverydayMoments } from '../moments'

/** Everyday Bulgarian for moments. Model-written. */
export const bg: EverydayMoments = {
  words: {
    past: ['{0} по-рано'],
    future: ['{0} по-късно', '{0} от сега'],
    about: ['около {0}', 'приблизително {0}'],
    on: ['в {0}', 'във {0}'],
    now: ['току-що', 'в момента'],
    days: { '-2': ['завчера'], 2: ['вдругиден'] },
    nearby: {
      '-1': ['миналия {0}', 'миналата {0}'],
      0: ['този {0}', 'тази {0}'],
      1: ['следващия {0}', 'следващата {0}', 'другата {0}'],
    },
    at: ['в', 'около'],
    oclock: ['часа', 'ч.'],
    morning: ['сутринта'],
    afternoon: ['следобед'],
    evening: ['вечерта'],
  },
  examples: [
    ['преди около 2 часа', '2 hours ago'],
    ['току-що', 'now'],
    ['миналата седмица', 'last week'],
  ],
}
