import type { EverydayMoments } from '../moments'

/** Everyday Lao for moments. Model-written. */
export const lo: EverydayMoments = {
  words: {
    past: ['{0}ຜ່ານມາ', '{0}ທີ່ຜ່ານມາ'],
    future: ['ອີກ {0}'],
    about: ['ປະມານ {0}'],
    now: ['ດຽວນີ້'],
  },
  examples: [
    ['5 ນາທີຜ່ານມາ', '5 minutes ago'],
    ['ອີກ 5 ນາທີ', 'in 5 minutes'],
  ],
}
