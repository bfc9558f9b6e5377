import type { DurationsFile } from '../durations-file'

export default {
  words: {
    units: {
      weeks: 'tuần lễ',
      days: 'hôm, bữa',
      hours: 'tiếng, tiếng đồng hồ, giờ đồng hồ',
      minutes: 'ph, p',
      '3 months': 'quý',
      '10 years': 'thập kỷ, thập niên',
      '100 years': 'thế kỷ',
    },
    number: { 5: 'nhăm', 7: 'bẩy' },
    multiplier: { 10: 'chục', 1000: 'ngàn' },
    link: 'linh',
    dropsTens: true,
    fraction: { 0.5: 'nửa' },
    plus: { 0.5: 'rưỡi' },
    refused: 'năm mười, dăm, bây giờ, sau (7|8|9|10|11|12|13|14|15|16|17|18|19|20|21|22|23)h',
  },
  examples: {
    'nửa tiếng': '30min',
    'một tiếng rưỡi': '90min',
    'năm năm': '5y',
    'mười năm': '10y',
    'mười lăm phút': '15min',
    'hai mươi mốt ngày': '21d',
    'hai năm ba tháng': '27mo',
    'năm mươi phút': '50min',
  },
  notDurations: ['vài ngày', 'năm mười phút', 'hai ba ngày', '3 phút sau', 'một trăm hai phút'],
} satisfies DurationsFile
