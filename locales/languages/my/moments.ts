import type { EverydayMoments } from '../moments'

/** Everyday Burmese for moments. Model-written. */
export const my: EverydayMoments = {
  words: {
    past: ['လွန်ခဲ့သော {0} က', 'လွန်ခဲ့သော {0}', 'လွန်ခဲ့တဲ့ {0} က', 'လွန်ခဲ့တဲ့ {0}'],
    future: ['လာမည့် {0} မှာ', 'နောက် {0}'],
    about: ['{0}ခန့်'],
    now: ['အခု'],
  },
  examples: [
    ['လွန်ခဲ့သော 5 မိနစ် က', '5 minutes ago'],
    ['အခု', 'now'],
  ],
}
