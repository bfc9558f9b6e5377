import type { EverydayMoments } from '../moments'

/** Everyday Marathi for moments. Model-written. */
export const mr: EverydayMoments = {
  words: {
    past: ['{0}पूर्वी', '{0} आधी'],
    future: ['{0} नंतर', '{0}मध्ये'],
    about: ['सुमारे {0}', 'अंदाजे {0}', 'जवळपास {0}'],
    now: ['आता', 'आत्ताच'],
    days: { '-2': ['परवा'], 2: ['परवा'] },
    oclock: ['वाजता'],
    morning: ['सकाळी', 'पहाटे'],
    afternoon: ['दुपारी'],
    evening: ['संध्याकाळी', 'रात्री'],
  },
  examples: [
    ['सुमारे 2 तास आधी', '2 hours ago'],
    ['आत्ताच', 'now'],
  ],
}
