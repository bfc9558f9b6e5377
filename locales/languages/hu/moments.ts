import type { EverydayMoments } from '../moments'

/** Everyday Hungarian for moments. Model-written. */
export const hu: EverydayMoments = {
  words: {
    past: ['{0} ezelőtt', '{0} korábban'],
    pastByUnit: [
      '{0} éve',
      '{0} hónapja',
      '{0} hete',
      '{0} napja',
      '{0} órája',
      '{0} perce',
      '{0} másodperce',
    ],
    future: ['{0} később', '{0} múlva'],
    about: ['körülbelül {0}', 'kb. {0}', 'nagyjából {0}'],
    on: ['a {0}'],
    now: ['éppen most', 'épp most', 'az imént'],
    weeks: { '-1': ['múlt héten'], 0: ['ezen a héten'], 1: ['jövő héten'] },
    months: { '-1': ['múlt hónapban'], 0: ['ebben a hónapban'], 1: ['jövő hónapban'] },
    years: { '-1': ['tavaly'], 0: ['idén'], 1: ['jövőre'] },
    nearby: { '-1': ['múlt {0}'], 1: ['jövő {0}'] },
    at: ['kor'],
    oclock: ['órakor', 'óra'],
    morning: ['reggel', 'délelőtt'],
    afternoon: ['délután'],
    evening: ['este'],
  },
  examples: [
    ['kb. 2 óra múlva', 'in 2 hours'],
    ['5 perce', '5 minutes ago'],
    ['tavaly', 'last year'],
    ['holnap 15:30-kor', 'tomorrow at 15:30'],
  ],
}
