import type { Language } from '../language'

export default {
  ordinals: { day: '#', other: 'ke-#' },
  reusesEnglishLetters: true,
  durations: {
    words: {
      units: {
        years: 'thn',
        months: 'bln',
        seconds: 'detik',
        '10 years': 'dekad',
        '100 years': 'abad, kurun',
        '3 months': 'suku tahun',
      },
      number: { 8: 'delapan' },
      article: 'se',
      fraction: { 0.5: 'setengah, separuh', 0.25: 'suku' },
      plus: { 0.5: 'setengah' },
    },
    examples: {
      seminit: '1min',
      'setengah jam': '30min',
      'sejam setengah': '90min',
      'tiga suku jam': '45min',
      'lima belas hari': '15d',
    },
  },
  moments: {
    words: {
      past: ['{0} yang lalu', '{0} lepas', '{0} yang lepas', '{0} sebelumnya'],
      future: ['{0} lagi', '{0} kemudian', '{0} dari sekarang', 'dalam masa {0}', 'selepas {0}'],
      beforeOrAfter: ['selepas'],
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
      start: ['awal'],
      end: ['akhir', 'hujung'],
      // The night of a weekday is the evening before it.
      vague: ['hujung minggu', 'malam (Ahad|Isnin|Selasa|Rabu|Khamis|Jumaat|Sabtu)'],
      at: ['pukul', 'jam'],
      minutes: { 15: ['{0} suku'], 30: ['{0} setengah'] },
      morning: ['pagi'],
      noon: ['tengah hari'],
      afternoon: ['petang'],
      evening: ['malam'],
      midnight: ['tengah malam'],
    },
    examples: {
      '2 jam yang lepas': '2 hours ago',
      '3 hari lagi': 'in 3 days',
      'pukul 8 setengah malam': '20:30',
    },
  },
} satisfies Language
