import type { DurationsFile } from '../durations-file'

export default {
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
} satisfies DurationsFile
