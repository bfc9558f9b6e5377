import type { EverydayMoments } from '../moments'

/** Everyday Catalan for moments. Model-written. */
export const ca: EverydayMoments = {
  words: {
    past: ['{0} enrere', '{0} abans'],
    future: ['d’aquí {0}', 'en {0}', 'dins de {0}', 'dintre de {0}', '{0} després', '{0} més tard'],
    about: ['aproximadament {0}', '{0} aproximadament', 'uns {0}', 'unes {0}', 'cap a {0}'],
    on: ['el {0}', 'la {0}'],
    now: ['ara mateix'],
    days: { '-2': ['abans d’ahir', 'despús-ahir'], 2: ['despús-demà'] },
    nearby: {
      '-1': ['{0} passat', '{0} passada'],
      1: ['{0} vinent', '{0} que ve', 'proper {0}', 'propera {0}', 'pròxim {0}', 'pròxima {0}'],
    },
    at: ['a les', 'a la', 'cap a les'],
    oclock: ['hores'],
    morning: ['del matí', 'de la matinada'],
    noon: ['al migdia'],
    afternoon: ['de la tarda'],
    evening: ['del vespre', 'de la nit'],
  },
  examples: [
    ['d’aquí 3 dies', 'in 3 days'],
    ['fa unes 2 hores', '2 hours ago'],
    ['ara mateix', 'now'],
  ],
}
