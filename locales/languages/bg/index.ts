import type { Language } from '../language'

export default {
  ordinals: {
    day: [
      { form: '#-ти', ending: '1\\d' },
      { form: '#-ви', ending: '1' },
      { form: '#-ри', ending: '2' },
      { form: '#-ми', ending: '[78]' },
      { form: '#-ти' },
    ],
    // "Седмица" is feminine. date-fns agrees.
    week: [
      { form: '#-та', ending: '1\\d' },
      { form: '#-ва', ending: '1' },
      { form: '#-ра', ending: '2' },
      { form: '#-ма', ending: '[78]' },
      { form: '#-та' },
    ],
  },
  dateWords: { fillers: ['г.', 'година', 'ч.'] },
  durations: {
    words: {
      units: {
        years: 'год',
        months: 'мес',
        weeks: 'седм',
        days: 'дена, денонощи(е|я)',
        hours: 'часове',
        minutes: 'минутк(а|и)',
        seconds: 'сек',
        '3 months': 'тримесечи(е|я)',
        '6 months': 'полугоди(е|я)',
        '10 years': 'десетилети(е|я)',
        '100 years': 'век(|а|ове)',
      },
      alone: {
        years: 'година',
        months: 'месец',
        weeks: 'седмица',
        days: 'ден, денонощие',
        hours: 'час',
        minutes: 'минут(а|ка)',
        seconds: 'секунда',
        '3 months': 'тримесечие',
      },
      fraction: { 0.5: 'половин(|а)', 0.25: 'четвърт(|и)' },
      plus: { 0.5: 'и половина', 0.25: 'и четвърт' },
    },
    examples: {
      'половин час': '30min',
      'час и половина': '90min',
      'четвърт час': '15min',
      'двадесет и пет дена': '25d',
      'две седмици': '2w',
    },
    notDurations: ['няколко дни', 'пет десет минути'],
  },
  moments: {
    words: {
      past: ['{0} по-рано'],
      future: ['{0} по-късно', '{0} от сега'],
      about: ['около {0}', 'приблизително {0}'],
      on: ['в {0}', 'във {0}'],
      now: ['току-що', 'в момента'],
      days: { '-2': ['завчера'], 2: ['вдругиден'] },
      nearby: {
        '-1': ['миналия {0}', 'миналата {0}'],
        0: ['този {0}', 'тази {0}'],
        1: ['следващия {0}', 'следващата {0}', 'другата {0}'],
      },
      at: ['в', 'около'],
      oclock: ['часа', 'ч.'],
      morning: ['сутринта'],
      afternoon: ['следобед'],
      evening: ['вечерта'],
    },
    examples: { 'преди около 2 часа': '2 hours ago', 'току-що': 'now', 'миналата седмица': 'last week' },
  },
  corrections: [
    {
      section: 'weekdayPhrases',
      evidence:
        'The full article "-ят" is only for a subject. Moment and date-fns have "миналия" and "миналата", and date-fns has "следващия".',
      changes: [
        { cldr: 'ият ', ours: 'ия ' },
        { cldr: 'предходн', ours: 'минал' },
      ],
    },
  ],
} satisfies Language
