import type { Language } from '../language'

export default {
  ordinals: { day: '#.' },
  hasDottedClocks: true,
  // humanize-duration has "1,5 sata".
  fractions: { like: 'few' },
  durations: {
    words: {
      units: {
        years: 'godin(u|om|ama), god',
        months: 'mjesec(u|om|ima), mj',
        weeks: 'tjedn(i|u|om|ima), sedmic(a|e|u)',
        days: 'dan(i|u|om|ima)',
        hours: 'sat(u|om|ima), ur(a|e|u|i)',
        minutes: 'minut(|u|i|om|ama)',
        seconds: 'sekund(|u|om|ama), sek',
        '3 months': 'tromjesečj(e|a), kvartal(|a)',
        '10 years': 'desetljeć(e|a)',
        '100 years': 'stoljeć(e|a)',
      },
      alone: {
        years: 'godin(a|u), godin(a|u) dana',
        months: 'mjesec, mjesec dana',
        weeks: 'tjedan, tjedan dana',
        days: 'dan',
        hours: 'sat, sat vremena',
        minutes: 'minut(a|u)',
        seconds: 'sekund(a|u)',
      },
      number: { 1: 'jednu, jednog, jedne', 200: 'dvjesta', 1000: 'tisuća' },
      fraction: { 0.5: 'pol(|a)', 0.25: 'četvrt(|ina|ine)' },
      plus: { 0.5: 'i pol, i po' },
    },
    examples: {
      'pola sata': '30min',
      'sat i pol': '90min',
      'tri četvrt sata': '45min',
      'mjesec dana': '1mo',
      'dvadeset pet minuta': '25min',
    },
    notDurations: ['nekoliko dana', 'pet deset minuta'],
  },
  moments: {
    words: {
      past: ['{0} ranije', '{0} prije'],
      future: ['{0} kasnije', 'nakon {0}'],
      about: ['oko {0}', 'otprilike {0}'],
      on: ['u {0}'],
      now: ['sada', 'upravo sada', 'upravo sad', 'upravo'],
      nearby: {
        '-1': ['prošlog {0}', 'prošle {0}', 'prošlu {0}'],
        1: ['idući {0}', 'iduće {0}', 'iduću {0}', 'sljedeće {0}', 'sljedeću {0}'],
      },
      weekdays: [['nedjelju'], [], [], ['srijedu'], [], [], ['subotu']],
      at: ['u'],
      oclock: ['sati'],
      morning: ['ujutro'],
      afternoon: ['popodne'],
      evening: ['navečer'],
    },
    examples: { 'prije oko 2 sata': '2 hours ago', 'upravo sada': 'now' },
  },
  corrections: [
    {
      section: 'weekdayPhrases',
      evidence:
        'A time takes the accusative, as in date-fns’s "iduću srijedu" and Moment’s "u srijedu". Only the feminine days show it.',
      changes: [{ weekday: ['sun', 'wed', 'sat'], cldr: /a (\S+)a$/, ours: 'u $1u' }],
    },
  ],
} satisfies Language
