import type { EverydayMoments } from '../moments'

/** Everyday Kannada for moments. Model-written. */
export const kn: EverydayMoments = {
  words: {
    past: ['{0} ಹಿಂದೆ', '{0} ಮೊದಲು'],
    future: ['{0} ನಂತರ', '{0} ಬಳಿಕ'],
    about: ['ಸುಮಾರು {0}'],
    now: ['ಈಗಷ್ಟೇ', 'ಇದೀಗ'],
    days: { 0: ['ಇವತ್ತು'] },
    at: ['ಕ್ಕೆ'],
    morning: ['ಬೆಳಿಗ್ಗೆ', 'ಪೂರ್ವಾಹ್ನ'],
    afternoon: ['ಮಧ್ಯಾಹ್ನ', 'ಅಪರಾಹ್ನ'],
    evening: ['ಸಂಜೆ', 'ರಾತ್ರಿ'],
  },
  examples: [
    ['ಸುಮಾರು 2 ಗಂಟೆಗಳ ನಂತರ', 'in 2 hours'],
    ['ಇದೀಗ', 'now'],
  ],
}
