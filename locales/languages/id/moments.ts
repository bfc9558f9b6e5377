import type { EverydayMoments } from '../moments'

/** Everyday Indonesian for moments. Model-written. */
export const id: EverydayMoments = {
  words: {
    past: ['{0} lalu', '{0} yg lalu', '{0} sebelumnya', '{0} silam'],
    future: [
      '{0} lagi',
      '{0} kemudian',
      '{0} dari sekarang',
      '{0} ke depan',
      '{0} mendatang',
      '{0} yang akan datang',
      'dalam waktu {0}',
      'setelah {0}',
    ],
    about: ['sekitar {0}', 'kira-kira {0}', 'kurang lebih {0}'],
    on: ['pada {0}'],
    now: ['baru saja', 'barusan', 'saat ini'],
    days: { '-2': ['kemarin lusa'], 1: ['esok'], 2: ['besok lusa'] },
    weeks: { '-1': ['pekan lalu'], 0: ['pekan ini'], 1: ['pekan depan'] },
    nearby: { '-1': ['{0} lalu', '{0} yang lalu', '{0} kemarin'], 0: ['{0} ini'], 1: ['{0} depan'] },
    weekdays: [
      ['hari Minggu'],
      ['hari Senin'],
      ['hari Selasa'],
      ['hari Rabu'],
      ['hari Kamis'],
      ['hari Jumat'],
      ['hari Sabtu'],
    ],
    at: ['pukul', 'jam', 'pada'],
    morning: ['pagi'],
    afternoon: ['sore'],
    evening: ['malam'],
  },
  examples: [
    ['sekitar 2 jam lalu', '2 hours ago'],
    ['3 hari lagi', 'in 3 days'],
    ['baru saja', 'now'],
    ['besok jam 7 malam', 'tomorrow at 19:00'],
  ],
}
