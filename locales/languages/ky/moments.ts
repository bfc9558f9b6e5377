import type { EverydayMoments } from '../moments'

/** Everyday Kyrgyz for moments. Model-written. */
export const ky: EverydayMoments = {
  words: {
    past: ['{0} мурда'],
    future: ['{0} ичинде'],
    about: ['болжол менен {0}'],
    now: ['жаңы эле'],
  },
  examples: [
    ['2 саат мурда', '2 hours ago'],
    ['жаңы эле', 'now'],
  ],
}
