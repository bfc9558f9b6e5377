import type { Language } from '../language'

export default {
  builtIn: { plural: 'exactlyOne' },
  ordinals: {
    day: [
      { form: '#th', ending: '1\\d' },
      { form: '#st', ending: '1' },
      { form: '#nd', ending: '2' },
      { form: '#rd', ending: '3' },
      { form: '#th' },
    ],
  },
  // "m" is minutes. CLDR itself has "2mo ago".
  abbreviatedMonths: { cldr: /m\.?$/, ours: 'mo' },
  weekdayPhrases: { last: 'last #', this: 'this #', next: 'next #' },
  dateSpellings: {
    eras: [
      { before: 'B.C.', after: 'A.D.' },
      { before: 'B.C.E.', after: 'C.E.' },
    ],
    periods: { am: 'a. m.', pm: 'p. m.', midnight: 'midnight', noon: 'noon' },
    dateFnsPeriods: {
      am: { wide: 'a.m.', narrow: 'a' },
      pm: { wide: 'p.m.', narrow: 'p' },
      midnight: { wide: 'midnight', narrow: 'mi' },
      noon: { wide: 'noon', narrow: 'n' },
    },
  },
  durations: {
    // Read only in English: elsewhere "a" is a year or a conjunction, and a "décade" is ten days.
    // The generator adds the numbers below a hundred from CLDR.
    builtInWords: {
      units: {
        '2 weeks': 'fortnight, fortnights',
        '3 months': 'quarter, quarters',
        '10 years': 'decade, decades',
        '100 years': 'century, centuries',
        '1000 years': 'millennium, millennia',
      },
      alone: { '2 weeks': 'fortnight' },
      number: { 100: 'a hundred, hundred', 1000: 'a thousand, thousand' },
      multiplier: { 100: 'hundred', 1000: 'thousand' },
      link: 'and',
      article: 'a, an',
      fraction: { 0.5: 'half', 0.25: 'quarter, quarters' },
      plus: {
        0.5: 'and a half, and half, and one half, & a half',
        0.25: 'and a quarter, and one quarter',
        0.75: 'and three quarters',
      },
      of: 'a, an, of a, of an',
    },
    words: {
      units: {
        '3 months': 'qtr(|s)',
        '100 years': 'centurys',
        '1000 years': 'millenniums',
        '10 years': 'decennium',
      },
      number: { 12: 'a dozen, dozen', 1000000: 'a million' },
      multiplier: { 1000000: 'million' },
      fraction: { [1 / 3]: 'third(|s)' },
      of: 'of',
      plus: { 0.5: 'n a half, and an half', 0.25: 'and quarter', 0.75: 'and three quarter' },
      refused: 'third (day|week|month|quarter|year)',
      and: 'plus',
    },
    examples: {
      'one and three quarters of an hour': '105min',
      'a fortnight': '2w',
      'two decades': '20y',
      'half a century': '50y',
      '3 quarters': '9mo',
      'three quarters of an hour': '45min',
      'an hour and a quarter': '75min',
      'hour and a half': '90min',
      'one-and-a-half hours': '90min',
      'a hundred and twenty days': '120d',
      'two thirds of an hour': '40min',
      'two hours and ten': '130min',
      '1/2 an hour': '30min',
      'a dozen years': '12y',
      '1 hour plus 5 minutes': '65min',
      'a million years': '1000000y',
    },
    notDurations: [
      'third quarter',
      'a few days',
      'a couple of hours',
      'tens',
      'two three hours',
      'five twenty minutes',
      'ten five minutes',
      'sixty an hour',
      'an hour and 3 quarters',
      'half past two',
    ],
  },
} satisfies Language
