import type { EverydayMoments } from '../moments'

/** Everyday Persian for moments. Model-written. */
export const fa: EverydayMoments = {
  words: {
    past: ['{0} قبل', '{0} پیش'],
    future: ['{0} بعد', '{0} دیگر', '{0} دیگه', 'پس از {0}', 'بعد از {0}', 'در {0}'],
    about: ['حدود {0}', 'حدوداً {0}', 'تقریباً {0}'],
    on: ['روز {0}'],
    now: ['الان', 'همین الان', 'حالا', 'همین حالا', 'هم اکنون'],
    years: { '-1': ['پارسال'] },
    nearby: { '-1': ['{0} پیش', '{0} قبل', '{0} گذشته'], 0: ['این {0}'], 1: ['{0} بعد', '{0} آینده'] },
    at: ['ساعت', 'در'],
    morning: ['صبح'],
    afternoon: ['بعد از ظهر', 'عصر'],
    evening: ['شب'],
  },
  examples: [
    ['حدود 2 ساعت قبل', '2 hours ago'],
    ['همین الان', 'now'],
    ['5 دقیقه دیگر', 'in 5 minutes'],
  ],
}
