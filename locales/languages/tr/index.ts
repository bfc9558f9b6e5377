import type { Language } from '../language'

export default {
  initialCapital: { small: 'i', capital: 'İ' },
  ordinals: { day: '#', other: '#.' },
  reusesEnglishLetters: true,
  hasDottedClocks: true,
  // CLDR has no word for "at". Moment and date-fns have "saat".
  dayAtTime: '{1} saat {0}',
  durations: {
    builtInWords: { units: { years: 'sene' }, article: 'bir', fraction: { 0.5: 'yarım' } },
    words: {
      units: {
        years: 'sene(|lik), yıllık',
        months: 'aylık',
        weeks: 'haftalık',
        days: 'günlük',
        hours: 'saatlik, saat',
        minutes: 'dakikalık, dakka, dak',
        seconds: 'saniyelik, san',
        '100 years': 'asır, yüzyıl',
      },
      alone: { '100 years': 'yüzyıl' },
      fraction: { 0.5: 'yarım', 0.25: 'çeyrek' },
      plus: { 0.5: 'buçuk' },
    },
    examples: {
      'yarım saat': '30min',
      'bir buçuk saat': '90min',
      'çeyrek saat': '15min',
      'üç çeyrek saat': '45min',
      'kırk beş dakika': '45min',
      'onbeş gün': '15d',
      'iki sene': '2y',
    },
    notDurations: ['birkaç gün', 'beş on dakika', 'üç beş gün', 'onay'],
  },
  moments: {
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
    examples: {
      'yaklaşık 2 saat önce': '2 hours ago',
      'az önce': 'now',
      'yarın saat 15:30’da': 'tomorrow at 15:30',
    },
  },
} satisfies Language
