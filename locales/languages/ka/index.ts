import type { Language } from '../language'

export default {
  ordinals: {
    day: [{ form: '#-ლი', ending: '^1' }, { form: 'მე-#', ending: '^1?\\d|[2468]0|00' }, { form: '#-ე' }],
  },
  // CLDR has no word for "at". Moment and date-fns have "-ზე".
  dayAtTime: '{1} {0}-ზე',
  durations: {
    words: {
      units: {
        years: 'წლის, წელს, წელიწად(ი|ს)',
        months: 'თვ(ის|ეს)',
        weeks: 'კვირ(ის|ას)',
        days: 'დღ(ის|ეს), დღე-ღამე',
        hours: 'საათ(ის|ს)',
        minutes: 'წუთ(ის|ს)',
        seconds: 'წამ(ის|ს)',
        '3 months': 'კვარტალი',
        '100 years': 'საუკუნე',
      },
      alone: {
        years: 'წელი',
        months: 'თვე',
        days: 'დღე',
        hours: 'საათი',
        minutes: 'წუთი',
        '1.5 hours': 'საათნახევარი',
        '1.5 years': 'წელიწადნახევარი',
        '1.5 months': 'თვენახევარი',
      },
      number: {
        1: 'ერთ',
        2: 'ორ',
        3: 'სამ',
        4: 'ოთხ',
        5: 'ხუთ',
        6: 'ექვს',
        7: 'შვიდ',
        10: 'ათ',
        15: 'თხუთმეტ',
        20: 'ოც',
      },
      multiplier: { 1000: 'ათას' },
      fraction: { 0.5: 'ნახევარ(|ი)', 0.25: 'მეოთხედი' },
      plus: { 0.5: 'ნახევარი, და ნახევარი' },
    },
    examples: {
      'ნახევარი საათი': '30min',
      საათნახევარი: '90min',
      'ოცდათხუთმეტი წუთი': '35min',
      'ორი კვირის': '2w',
    },
  },
  moments: {
    words: {
      future: ['{0} შემდეგ'],
      about: ['დაახლოებით {0}'],
      now: ['ახლახან'],
    },
    examples: { 'დაახლოებით 2 საათში': 'in 2 hours', ახლახან: 'now' },
  },
} satisfies Language
