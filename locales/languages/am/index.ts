import type { Language } from '../language'

export default {
  dateWords: {
    months: { 1: ['ጃንዩወሪ'], 2: ['ፌብሩወሪ'], 4: ['ኤፕሪል'] },
    weekdays: { 0: ['እሁድ'], 3: ['እሮብ'], 4: ['ሀሙስ'], 5: ['አርብ'] },
  },
  durations: {
    words: {
      units: { years: 'አመት, አመታት', days: 'ቀን, ቀኖች', hours: 'ሰዓታት, ሰአት, ሰአታት', seconds: 'ሴኮንድ' },
      number: {
        3: 'ሶስት',
        10: 'አስራ, አሥራ, አሥር',
        20: 'ሃያ, ሀያ',
        30: 'ሰላሳ, ሠላሳ',
        40: 'አርባ',
        50: 'ሃምሳ, ሀምሳ, አምሳ',
        60: 'ስልሳ, ስድሳ',
        70: 'ሰባ',
        80: 'ሰማንያ',
        90: 'ዘጠና',
        1000: 'ሺህ',
      },
      fraction: { 0.5: 'ግማሽ', 0.25: 'ሩብ' },
      plus: { 0.5: 'ተኩል, ከግማሽ', 0.25: 'ከሩብ' },
      and: 'ከ',
    },
    examples: {
      'ግማሽ ሰዓት': '30min',
      'አንድ ሰዓት ተኩል': '90min',
      'ሃያ አምስት ቀን': '25d',
    },
  },
  moments: {
    words: {
      past: ['{0} በፊት'],
      future: ['{0} ውስጥ', 'ከ{0} በኋላ', '{0} በኋላ'],
      about: ['ወደ {0}', 'በግምት {0}'],
    },
    examples: { '2 ሰዓቶች በፊት': '2 hours ago', 'ከ3 ቀናት በኋላ': 'in 3 days' },
  },
  corrections: [
    {
      section: 'units',
      evidence: 'CLDR uses the plural for one day. CLDR’s own past phrase and humanize-duration have "ቀን".',
      changes: [{ unit: 'day', count: 'one', cldr: 'ቀናት', ours: 'ቀን' }],
    },
  ],
} satisfies Language
