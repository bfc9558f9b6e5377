import type { EverydayMoments } from '../moments'

/** Everyday Urdu for moments. Model-written. */
export const ur: EverydayMoments = {
  words: {
    past: ['{0} قبل', '{0} پہلے'],
    future: ['{0} بعد', '{0} کے بعد'],
    about: ['تقریباً {0}', 'لگ بھگ {0}'],
    now: ['ابھی', 'ابھی ابھی'],
    days: { '-2': ['پرسوں'], '-1': ['کل'], 1: ['کل'], 2: ['پرسوں'] },
    nearby: { '-1': ['پچھلے {0}'], 1: ['اگلے {0}'] },
    at: ['بوقت'],
    oclock: ['بجے'],
    morning: ['صبح'],
    afternoon: ['دوپہر', 'شام'],
    evening: ['شام', 'رات'],
  },
  examples: [
    ['تقریباً 2 گھنٹے بعد', 'in 2 hours'],
    ['ابھی ابھی', 'now'],
  ],
}
