import type { EverydayMoments } from '../moments'

/** Everyday Amharic for moments. Model-written. */
export const am: EverydayMoments = {
  words: {
    past: ['{0} በፊት'],
    future: ['{0} ውስጥ', 'ከ{0} በኋላ', '{0} በኋላ'],
    about: ['ወደ {0}', 'በግምት {0}'],
  },
  examples: [
    ['2 ሰዓቶች በፊት', '2 hours ago'],
    ['ከ3 ቀናት በኋላ', 'in 3 days'],
  ],
}
