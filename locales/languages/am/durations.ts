import type { DurationsFile } from '../durations-file'

export default {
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
} satisfies DurationsFile
