import type { Language } from '../language'

export default {
  prefixConjunction: { word: 'ו', letters: 'א-ת' },
  hasBracketedCounts: true,
  dateWords: {
    months: { 3: ['מרס'] },
    weekdays: { 0: ['ראשון'], 1: ['שני'], 2: ['שלישי'], 3: ['רביעי'], 4: ['חמישי'], 5: ['שישי'] },
  },
  durations: {
    builtInWords: { units: { milliseconds: 'מילישנייה, מילישניות' }, fraction: { 0.5: 'חצי' } },
    words: {
      units: {
        days: 'יממה, יממות',
        seconds: 'שנייה',
        minutes: "דק'",
        '3 months': 'רבעון, רבעונים',
        '10 years': 'עשור(|ים)',
      },
      alone: {
        years: 'שנה',
        months: 'חודש',
        weeks: 'שבוע',
        days: 'יום, יממה',
        hours: 'שעה',
        minutes: 'דקה',
        seconds: 'שנייה, שניה',
        '3 months': 'רבעון',
        '10 years': 'עשור',
        '2 years': 'שנתיים',
        '2 months': 'חודשיים',
        '2 weeks': 'שבועיים',
        '2 days': 'יומיים',
        '2 hours': 'שעתיים',
      },
      number: { 2: 'שתים', 3: 'שלש(|ה)', 5: 'חמשה', 6: 'ששה', 12: 'שנים עשר, שתיים עשרה' },
      oneAfter: 'אחד, אחת',
      fraction: { 0.5: 'חצי', 0.25: 'רבע(|י)', [1 / 3]: 'שליש' },
      plus: { 0.5: 'ו חצי', 0.25: 'ו רבע' },
    },
    examples: {
      'חצי שעה': '30min',
      'רבע שעה': '15min',
      'שלושת רבעי שעה': '45min',
      'שעה וחצי': '90min',
      'שעתיים וחצי': '150min',
      שנתיים: '2y',
      'יום אחד': '1d',
      'עשרים וחמש דקות': '25min',
      'חמש שנים': '5y',
    },
    notDurations: ['כמה ימים', 'שעה אחת עשרה'],
  },
  moments: {
    words: {
      past: ['{0} קודם'],
      future: ['עוד {0}', 'תוך {0}', 'אחרי {0}', '{0} מעכשיו'],
      about: ['בערך {0}', '{0} בערך', 'כ{0}', 'כ-{0}'],
      on: ['ב{0}'],
      now: ['כרגע', 'כעת', 'ממש עכשיו', 'הרגע'],
      weeks: { '-1': ['שבוע שעבר'] },
      years: { '-1': ['שנה שעברה', 'אשתקד'], 1: ['שנה הבאה'] },
      nearby: { '-1': ['{0} שעבר', '{0} האחרון'], 1: ['{0} הבא'] },
      at: ['בשעה', 'ב', 'ב-', 'ב־'],
      morning: ['בבוקר'],
      afternoon: ['בצהריים', 'אחר הצהריים'],
      evening: ['בערב'],
    },
    examples: {
      'עוד 5 דקות': 'in 5 minutes',
      'לפני כ-3 שעות': '3 hours ago',
      'בשבוע שעבר': 'last week',
      'מחר ב-15:00': 'tomorrow at 15:00',
    },
  },
  corrections: [
    {
      section: 'relative',
      evidence: 'The singular and the dual say their own count. Moment and date-fns have "לפני שעתיים".',
      changes: [{ cldr: ' ({0})', ours: '' }],
    },
    {
      section: 'units',
      evidence:
        'Months, weeks, days and hours have their dual. CLDR’s "לפני שנתיים" and Moment have this one.',
      changes: [{ width: 'long', unit: 'year', count: 'two', cldr: '{0} שנים', ours: 'שנתיים' }],
    },
    {
      section: 'lists',
      evidence:
        'The hyphen belongs only before a digit, where `prefixConjunction` adds it. CLDR’s standard list has none.',
      changes: [{ cldr: 'ו-', ours: 'ו' }],
    },
  ],
} satisfies Language
