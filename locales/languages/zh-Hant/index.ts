import type { Language } from '../language'

export default {
  alsoServes: ['zh-HK', 'zh-MO', 'zh-TW'],
  // "和" joins nouns.
  omitsConjunction: 'always',
} satisfies Language
