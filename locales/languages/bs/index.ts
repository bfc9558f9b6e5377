import type { Language } from '../language'

export default {
  ordinals: { day: '#.' },
  // As in Croatian and Serbian.
  fractions: { like: 'few' },
  durations: {
    words: {
      units: {
        years: 'godinu',
        weeks: 'sedmicu, nedjelj(a|e|u)',
        hours: 'čas(|a|ova)',
        minutes: 'minut(|u|i)',
        seconds: 'sekund(|u)',
        '3 months': 'kvartal(|a)',
        '10 years': 'decenij(a|e|u)',
      },
      alone: {
        years: 'godin(a|u), godinu dana',
        months: 'mjesec, mjesec dana',
        weeks: 'sedmic(a|u), sedmicu dana',
        days: 'dan',
        hours: 'sat, sat vremena',
        minutes: 'minut(|a|u)',
        seconds: 'sekund(a|u)',
      },
      number: {
        1: 'jedna, jednu',
        2: 'dvije',
        11: 'jedanaest',
        16: 'šesnaest',
        200: 'dvjesto',
        1000: 'hiljadu',
      },
      link: 'i',
      fraction: { 0.5: 'pol(|a)', 0.25: 'četvrt' },
      plus: { 0.5: 'i po, i pol' },
    },
    examples: {
      'pola sata': '30min',
      'sat i po': '90min',
      'dvije sedmice': '2w',
    },
  },
  clockUnits: ['h', 'sati'],
  moments: {
    words: {
      past: ['{0} ranije'],
      future: ['{0} kasnije', 'nakon {0}'],
      beforeOrAfter: ['prije', 'nakon'],
      about: ['oko {0}', 'otprilike {0}'],
      on: ['u {0}'],
      now: ['upravo sada', 'sad'],
      at: ['u'],
      oclock: ['sat', 'sata'],
      minutes: { '-30': ['pola {0}'], 30: ['{0} i po'] },
      minutesPast: ['{0} i {1}'],
      morning: ['ujutro'],
      noon: ['podne'],
      afternoon: ['popodne', 'poslijepodne'],
      evening: ['naveče(|r)', 'uveče'],
      midnight: ['ponoć'],
    },
    examples: { 'prije oko 2 sata': '2 hours ago', 'upravo sada': 'now', 'u pola 9 naveče': '20:30' },
  },
  corrections: [
    {
      section: 'weekdayPhrases',
      evidence:
        'A weekday that says when something happens is in the accusative case, as in date-fns’s "sljedeću srijedu" and Moment’s "u srijedu". Only the feminine weekdays change their form.',
      changes: [{ weekday: ['sun', 'wed', 'sat'], cldr: /a (\S+)a$/, ours: 'u $1u' }],
    },
  ],
} satisfies Language
