import type { Language } from '../language'

export default {
  inflectsOnlyLastUnit: 'always',
  // CLDR has an English "at".
  dayAtTime: '{1} {0}',
  wrongDateTimeSeparator: ' at ',
  durations: {
    words: {
      number: {
        1: 'এক, এ',
        2: 'দুই, দু',
        3: 'তিনি',
        4: 'চাৰি',
        5: 'পাঁচ',
        6: 'ছয়',
        7: 'সাত',
        8: 'আঠ',
        9: 'ন',
        10: 'দহ',
        12: 'বাৰ',
        15: 'পোন্ধৰ',
        20: 'বিশ',
        30: 'ত্ৰিশ',
        40: 'চল্লিশ',
        50: 'পঞ্চাশ',
      },
      addsFrom: 100,
      fraction: { 0.5: 'আধা', 1.5: 'ডেৰ', 2.5: 'আঢ়ৈ' },
    },
    examples: {
      'আধা ঘণ্টা': '30min',
      'তিনি দিন': '3d',
    },
  },
  corrections: [
    {
      section: 'calendar',
      evidence: 'An English "at" joins the date and the time. CLDR’s pattern for relative days has a space.',
      changes: [{ key: 'dateTimeFormats-atTime', cldr: " 'at' ", ours: ' ' }],
    },
  ],
} satisfies Language
