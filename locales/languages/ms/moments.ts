import type { EverydayMoments } from '../moments'

/** Everyday Malay for moments. Model-written. */
export const ms: EverydayMoments = {
  words: {
    past: ['{0} yang lalu', '{0} lepas', '{0} yang lepas', '{0} sebelumnya'],
    future: ['{0} lagi', '{0} kemudian', '{0} dari sekarang', 'dalam masa {0}', 'selepas {0}'],
    about: ['kira-kira {0}', 'sekitar {0}', 'lebih kurang {0}'],
    on: ['pada {0}'],
    now: ['baru sahaja', 'baru saja', 'sebentar tadi'],
    // CLDR's day before yesterday is yesterday in much of Malaysia, so it is refused as ambiguous.
    days: { '-1': ['kelmarin'], 1: ['besok'] },
    nearby: { '-1': ['{0} lepas', '{0} lalu'], 1: ['{0} depan', '{0} hadapan'] },
    weekdays: [
      ['hari Ahad'],
      ['hari Isnin'],
      ['hari Selasa'],
      ['hari Rabu'],
      ['hari Khamis'],
      ['hari Jumaat'],
      ['hari Sabtu'],
    ],
    at: ['pukul', 'jam'],
    morning: ['pagi'],
    afternoon: ['petang'],
    evening: ['malam'],
  },
  examples: [
    ['2 jam yang lepas', '2 hours ago'],
    ['3 hari lagi', 'in 3 days'],
  ],
}
