import type { Language } from '../language'

export default {
  ordinals: { day: '#.' },
  // CLDR has no word for "at". Moment and date-fns have "у".
  dayAtTime: '{1} у {0}',
  // humanize-duration has "1,5 сата".
  fractions: { like: 'few' },
  // People write Serbian in the Latin script too, whichever their locale names.
  durations: {
    words: {
      units: {
        years: 'годину, godin(a|e|u)',
        months: 'мјесец(|а|и), m(|j)esec(|a|i)',
        weeks: 'недељу, седмиц(а|е|у), nedelj(a|e|u), sedmic(a|e|u)',
        days: 'dan(|a)',
        hours: 'час(|а|ова), sat(|a|i), čas(|a|ova)',
        minutes: 'минут(и|е|у), minut(|a|i|u)',
        seconds: 'секунд(|у), sekund(|a|e|i|u)',
        '3 months': 'квартал(|а)',
        '10 years': 'децениј(а|е|у)',
        '100 years': 'век(|а|ова)',
      },
      alone: {
        years: 'годин(а|у), годину дана, godinu dana',
        months: 'месец, месец дана, mesec dana',
        weeks: 'недељу дана, nedelju dana',
        days: 'дан, dan',
        hours: 'сат, сат времена, sat, sat vremena',
        minutes: 'минут, minut',
        seconds: 'секунд(|а|у)',
      },
      number: { 1: 'једну, jednu', 2: 'двије', 1000: 'хиљаду' },
      fraction: { 0.5: 'пола, pola', 0.25: 'четврт, četvrt' },
      plus: { 0.5: 'и по, i po' },
      and: 'i',
    },
    examples: {
      'пола сата': '30min',
      'сат и по': '90min',
      'две недеље': '2w',
      'годину дана': '1y',
      'tri meseca': '3mo',
    },
  },
  clockUnits: ['h', 'ч', 'часова', 'časova', 'сати', 'sati'],
  moments: {
    hasBothScripts: true,
    words: {
      future: ['{0} касније', '{0} kasnije', 'након {0}', 'nakon {0}'],
      beforeOrAfter: ['пре', 'pre', 'након', 'nakon'],
      about: ['око {0}', 'oko {0}', 'отприлике {0}', 'otprilike {0}'],
      on: ['(у|u) {0}'],
      now: ['управо сада', 'upravo sada', 'сад', 'sad'],
      at: ['у', 'u'],
      oclock: ['сата', 'sata'],
      minutes: { '-30': ['(пола|pola) {0}'], 30: ['{0} и по', '{0} i po'] },
      minutesPast: ['{0} (и|i) {1}'],
      morning: ['ујутру', 'ujutru'],
      noon: ['подне', 'podne'],
      afternoon: ['поподне', 'popodne'],
      evening: ['увече', 'uveče'],
      midnight: ['поноћ', 'ponoć'],
    },
    examples: { 'пре око 2 сата': '2 hours ago', 'управо сада': 'now', 'у пола 9 увече': '20:30' },
  },
  corrections: [
    {
      section: 'cases',
      evidence: 'Parts of a second need the same ending as seconds, whose accusative in CLDR is "секунду".',
      changes: [{ case: 'accusative', count: 'one', cldr: /секунд[ае]$/, ours: 'секунду' }],
    },
  ],
} satisfies Language
