import type { DurationsFile } from '../durations-file'

export default {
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
} satisfies DurationsFile
