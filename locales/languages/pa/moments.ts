import type { EverydayMoments } from '../moments'

/** Everyday Punjabi for moments. Model-written. */
export const pa: EverydayMoments = {
  words: {
    past: ['{0} ਪਹਿਲਾਂ', '{0} ਪਿਛਲੇ'],
    future: ['{0} ਬਾਅਦ', '{0} ਵਿਚ', '{0} ਮਗਰੋਂ'],
    about: ['ਲਗਭਗ {0}', 'ਕਰੀਬ {0}'],
    now: ['ਹੁਣੇ', 'ਹੁਣੇ ਹੁਣੇ'],
    days: { '-2': ['ਪਰਸੋਂ'], '-1': ['ਕੱਲ੍ਹ', 'ਕਲ'], 0: ['ਅਜ'], 1: ['ਕੱਲ੍ਹ', 'ਕਲ'], 2: ['ਪਰਸੋਂ'] },
    oclock: ['ਵਜੇ'],
  },
  examples: [
    ['ਲਗਭਗ 2 ਘੰਟੇ ਬਾਅਦ', 'in 2 hours'],
    ['ਹੁਣੇ', 'now'],
  ],
}
