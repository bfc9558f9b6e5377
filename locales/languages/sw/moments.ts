import type { EverydayMoments } from '../moments'

/** Everyday Swahili for moments. Model-written. */
export const sw: EverydayMoments = {
  words: {
    past: ['{0} iliyopita', '{0} zilizopita', '{0} uliopita', '{0} lililopita', '{0} yaliyopita'],
    future: ['{0} baadaye', '{0} ijayo', '{0} zijazo', 'ndani ya {0}'],
    about: ['takriban {0}', 'karibu {0}', 'kama {0}'],
    now: ['sasa', 'hivi sasa'],
    days: { '-2': ['juzi'], 2: ['kesho kutwa'] },
  },
  examples: [
    ['takriban dakika 5 zilizopita', '5 minutes ago'],
    ['siku 3 baadaye', 'in 3 days'],
  ],
}
