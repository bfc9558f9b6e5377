import type { EverydayMoments } from '../moments'

/** Everyday Bengali for moments. Model-written. */
export const bn: EverydayMoments = {
  words: {
    past: ['{0} আগে', '{0} পূর্বে'],
    future: ['{0} পরে', '{0} পর', '{0} বাদে', '{0} এর মধ্যে', '{0} মধ্যে'],
    about: ['প্রায় {0}'],
    now: ['এইমাত্র', 'এখনই'],
    days: { '-2': ['পরশু'], '-1': ['কাল'], 0: ['আজকে'], 1: ['কাল'], 2: ['পরশু'] },
    nearby: { '-1': ['গত {0}'], 0: ['এই {0}'], 1: ['আগামী {0}', 'পরের {0}', 'পরবর্তী {0}'] },
    at: ['সময়'],
    oclock: ['টা', 'টায়'],
    morning: ['সকাল', 'পূর্বাহ্ন'],
    afternoon: ['দুপুর', 'বিকাল', 'বিকেল', 'অপরাহ্ন'],
    evening: ['সন্ধ্যা', 'রাত'],
  },
  examples: [
    ['2 ঘণ্টা পরে', 'in 2 hours'],
    ['এইমাত্র', 'now'],
    ['আগামী সপ্তাহ', 'next week'],
  ],
}
