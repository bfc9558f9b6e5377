import type { Language } from '../language'

export default {
  // CLDR puts the time first, and with it the capital of "Hôm qua" in the middle.
  dayAtTime: '{1} lúc {0}',
  dateWords: { fillers: ['năm'] },
  durations: {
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
  },
  moments: {
    words: {
      past: ['cách đây {0}', '{0} trước đây', '{0} về trước'],
      future: ['{0} nữa', '{0} sau', '{0} tới', 'sau {0}', 'trong {0}'],
      about: ['khoảng {0}', 'chừng {0}'],
      on: ['vào {0}'],
      now: ['vừa xong', 'vừa mới', 'ngay bây giờ', 'hiện tại'],
      days: { 1: ['mai'], 2: ['ngày mốt'] },
      nearby: { '-1': ['{0} trước', '{0} rồi'], 0: ['{0} này'], 1: ['{0} sau', '{0} tới'] },
      at: ['lúc', 'vào', 'phút'],
      oclock: ['giờ'],
      morning: ['sáng'],
      afternoon: ['chiều'],
      evening: ['tối'],
    },
    examples: {
      'cách đây khoảng 2 giờ': '2 hours ago',
      '3 ngày nữa': 'in 3 days',
      'ngày mai lúc 3 giờ chiều': 'tomorrow at 15:00',
    },
  },
} satisfies Language
