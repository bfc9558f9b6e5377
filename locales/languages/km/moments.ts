import type { EverydayMoments } from '../moments'

/** Everyday Khmer for moments. Model-written. */
export const km: EverydayMoments = {
  words: {
    past: ['{0}មុន'],
    future: ['{0}ទៀត', 'ក្នុងរយៈពេល{0}', '{0}ក្រោយ'],
    about: ['ប្រហែល{0}'],
    now: ['ឥឡូវនេះ'],
  },
  examples: [
    ['ប្រហែល 5 នាទីទៀត', 'in 5 minutes'],
    ['ឥឡូវនេះ', 'now'],
  ],
}
