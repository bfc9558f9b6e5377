import type { EverydayMoments } from '../moments'

/** Everyday Turkish for moments. Model-written. */
export const tr: EverydayMoments = {
  words: {
    past: ['{0} evvel'],
    future: ['{0} içinde', '{0} içerisinde'],
    about: ['yaklaşık {0}', 'takriben {0}', 'aşağı yukarı {0}', '{0} kadar'],
    on: ['{0} günü'],
    now: ['az önce', 'şu an', 'şu anda', 'hemen şimdi', 'demin', 'biraz önce'],
    days: { '-2': ['önceki gün', 'evvelki gün'], 2: ['yarından sonra'] },
    weeks: { 1: ['haftaya'] },
    years: { '-1': ['geçen sene'], 0: ['bu sene'], 1: ['seneye', 'gelecek sene'] },
    nearby: { '-1': ['geçen {0}', 'geçtiğimiz {0}'], 1: ['gelecek {0}', 'önümüzdeki {0}'] },
    at: ['saat', '’de', '’da', '’te', '’ta'],
    morning: ['sabah'],
    afternoon: ['öğleden sonra'],
    evening: ['akşam'],
  },
  examples: [
    ['yaklaşık 2 saat önce', '2 hours ago'],
    ['az önce', 'now'],
    ['yarın saat 15:30’da', 'tomorrow at 15:30'],
  ],
}
