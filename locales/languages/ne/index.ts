import type { Language } from '../language'

export default {
  inflectsOnlyLastUnit: 'future',
  // CLDR has a colon.
  dayAtTime: '{1}, {0}',
  dateWords: { months: { 2: ['फेब्रुवरी'], 5: ['मई'], 8: ['अगष्ट'] } },
  durations: {
    words: {
      units: {
        years: 'साल, बर्ष',
        weeks: 'साता',
        hours: 'घन्टा, घंटा',
        minutes: 'मिनट',
        seconds: 'सेकेण्ड',
        '10 years': 'दशक',
      },
      number: { 3: 'तीन', 5: 'पांच', 10: 'दश', 20: 'बीस', 30: 'तीस', 100: 'सय' },
      fraction: { 0.5: 'आधा, आधी', 1.25: 'सवा', 1.5: 'डेढ', 2.5: 'अढाई' },
      plusNext: { 0.5: 'साढे', 0.25: 'सवा', '-0.25': 'पौने' },
    },
    examples: {
      'आधा घण्टा': '30min',
      'डेढ घन्टा': '90min',
      'साढे तीन वर्ष': '42mo',
    },
  },
  moments: {
    words: {
      past: ['{0} अगाडि', '{0} अघि'],
      future: ['{0} पछि'],
      about: ['लगभग {0}', 'करिब {0}'],
      now: ['भर्खरै'],
    },
    examples: { 'करिब 2 घण्टा अघि': '2 hours ago', '3 दिन पछि': 'in 3 days' },
  },
} satisfies Language
