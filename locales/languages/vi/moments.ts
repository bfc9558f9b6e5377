import type { EverydayMoments } from '../moments'

/** Everyday Vietnamese for moments. Model-written. */
export const vi: EverydayMoments = {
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
  examples: [
    ['cách đây khoảng 2 giờ', '2 hours ago'],
    ['3 ngày nữa', 'in 3 days'],
    ['ngày mai lúc 3 giờ chiều', 'tomorrow at 15:00'],
  ],
}
