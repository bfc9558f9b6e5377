import type { DurationsFile } from '../durations-file'

export default {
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
} satisfies DurationsFile
