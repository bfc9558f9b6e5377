import type { Language } from '../language'

export default {
  ordinals: { day: 'ທີ່#' },
  durations: {
    words: {
      number: { 100: 'ຮ້ອຍ' },
      multiplier: { 100: 'ຮ້ອຍ', 1000: 'ພັນ' },
      units: { days: 'ວັນ' },
      oneAfter: 'ໜຶ່ງ',
      fraction: { 0.5: 'ເຄິ່ງ' },
      plus: { 0.5: 'ເຄິ່ງ' },
    },
    examples: {
      ເຄິ່ງຊົ່ວໂມງ: '30min',
      ສອງຊົ່ວໂມງເຄິ່ງ: '150min',
      ຊາວຫ້າມື້: '25d',
    },
  },
  moments: {
    words: {
      past: ['{0}ຜ່ານມາ', '{0}ທີ່ຜ່ານມາ'],
      future: ['ອີກ {0}'],
      about: ['ປະມານ {0}'],
      now: ['ດຽວນີ້'],
    },
    examples: { '5 ນາທີຜ່ານມາ': '5 minutes ago', 'ອີກ 5 ນາທີ': 'in 5 minutes' },
  },
} satisfies Language
