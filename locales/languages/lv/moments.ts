import type { EverydayMoments } from '../moments'

/** Everyday Latvian for moments. Model-written. */
export const lv: EverydayMoments = {
  words: {
    past: ['{0} atpakaļ'],
    future: ['{0} vēlāk'],
    about: ['apmēram {0}', 'aptuveni {0}'],
    now: ['tikko', 'tūlīt', 'šobrīd'],
  },
  examples: [
    ['pirms apmēram 2 stundām', '2 hours ago'],
    ['tikko', 'now'],
  ],
}
