import type { Language } from '../language'

export default {
  ordinals: {
    day: '#-га',
    other: [{ form: '#-ы', ending: '1\\d' }, { form: '#-і', ending: '[23]' }, { form: '#-ы' }],
  },
  // CLDR has an "у", which would turn into "ў" after a vowel. date-fns has "а".
  dayAtTime: '{1} а {0}',
  wordBeforeTime: { before: /^11/, usual: ' а ', changed: ' аб ' },
  dateWords: { months: { 5: ['травень', 'траўня'] }, fillers: ['г.', 'года'] },
  durations: {
    words: {
      units: {
        weeks: 'тыдня',
        days: 'дзень, дн(і|я|ёў), дзён',
        hours: 'гадзіну',
        minutes: 'хвіліну, мінут(|а|у|ы)',
        seconds: 'секунду',
        '3 months': 'квартал(|ы|аў)',
        '100 years': 'стагоддз(е|і|яў)',
      },
      alone: {
        years: 'год',
        months: 'месяц',
        weeks: 'тыдзень',
        days: 'дзень, суткі',
        hours: 'гадзін(а|у)',
        minutes: 'хвілін(а|у)',
        seconds: 'секунд(а|у)',
      },
      number: { 1: 'адзін, адну', 2: 'двое', 3: 'трое' },
      fraction: { 0.5: 'паў', 0.25: 'чвэрц(ь|і)', 1.5: 'паўтар(а|ы)' },
      plus: { 0.5: 'з паловай' },
    },
    examples: {
      паўгадзіны: '30min',
      'паўтара года': '18mo',
      'два з паловай дні': '60h',
    },
  },
  clockUnits: ['гадзін', 'гадзіны', 'гадз'],
  moments: {
    words: {
      past: ['{0} назад', '{0} таму назад'],
      about: ['каля {0}', 'прыблізна {0}'],
      on: ['(у|ў) {0}'],
      now: ['толькі што', 'зараз'],
      yearMarks: ['г.', 'года'],
      at: ['а', 'у'],
      oclock: ['гадзіне'],
      morning: ['раніцы'],
      noon: ['апоўдні'],
      afternoon: ['дня'],
      evening: ['вечара'],
      night: ['ночы'],
      midnight: ['апоўначы'],
    },
    examples: {
      'каля 2 гадзін таму': '2 hours ago',
      'толькі што': 'now',
      'заўтра а 8 вечара': 'tomorrow at 20:00',
    },
  },
  corrections: [
    {
      section: 'units',
      evidence: 'Moment, date-fns and CLDR’s own past phrase have "2 месяцы".',
      changes: [{ width: 'long', unit: 'month', count: 'few', cldr: 'месяца', ours: 'месяцы' }],
    },
  ],
} satisfies Language
