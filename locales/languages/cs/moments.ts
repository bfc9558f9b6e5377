import type { EverydayMoments } from '../moments'

/** Everyday Czech for moments. Model-written. */
export const cs: EverydayMoments = {
  words: {
    past: ['{0} zpět', '{0} nazpět', '{0} dříve'],
    future: ['{0} později', 'o {0} později'],
    about: ['asi {0}', 'přibližně {0}', 'zhruba {0}', 'cca {0}'],
    on: ['v {0}', 've {0}'],
    now: ['teď', 'právě teď', 'právě nyní', 'hned'],
    days: { '-2': ['předvčírem'], 0: ['dneska'] },
    years: { '-1': ['loni', 'vloni'], 0: ['letos'], 1: ['napřesrok'] },
    nearby: {
      '-1': ['minulý {0}', 'minulou {0}', 'minulé {0}'],
      0: ['tento {0}', 'tuto {0}'],
      1: ['příští {0}'],
    },
    at: ['v', 've', 'kolem'],
    oclock: ['hodin', 'hodiny', 'hod.'],
    morning: ['ráno', 'dopoledne'],
    noon: ['poledne'],
    afternoon: ['odpoledne'],
    evening: ['večer'],
  },
  examples: [
    ['asi před 2 hodinami', '2 hours ago'],
    ['právě teď', 'now'],
    ['zítra v 15 hodin', 'tomorrow at 15:00'],
  ],
}
