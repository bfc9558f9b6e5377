import type { EverydayMoments } from '../moments'

/** Everyday Slovak for moments. Model-written. */
export const sk: EverydayMoments = {
  words: {
    past: ['{0} dozadu', '{0} skôr'],
    future: ['za {0}', '{0} neskôr', 'o {0} neskôr'],
    about: ['asi {0}', 'približne {0}', 'zhruba {0}'],
    on: ['v {0}', 'vo {0}'],
    now: ['práve teraz', 'hneď'],
    years: { '-1': ['vlani'] },
    nearby: { '-1': ['minulý {0}', 'minulú {0}'], 1: ['budúci {0}', 'budúcu {0}'] },
    at: ['o'],
    oclock: ['hod.'],
    morning: ['ráno', 'doobeda'],
    afternoon: ['poobede', 'popoludní'],
    evening: ['večer'],
  },
  examples: [
    ['asi pred 2 hodinami', '2 hours ago'],
    ['práve teraz', 'now'],
  ],
}
