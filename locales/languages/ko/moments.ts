import type { EverydayMoments } from '../moments'

/** Everyday Korean for moments. Model-written. */
export const ko: EverydayMoments = {
  words: {
    past: ['{0} 이전'],
    future: ['{0} 뒤', '{0} 이후'],
    about: ['약 {0}', '대략 {0}', '지금부터 {0}', '{0}쯤', '{0} 정도'],
    on: ['{0}에'],
    now: ['방금', '방금 전', '지금 막', '현재', '금방'],
    days: { '-3': ['그끄저께'], '-2': ['그제'], '-1': ['어저께'], 2: ['내일모레'], 3: ['글피'] },
    years: { '-2': ['재작년'], '-1': ['지난해'], 0: ['금년'], 1: ['다음 해'], 2: ['내후년'] },
    nearby: { '-1': ['지난 {0}', '저번 {0}'], 0: ['이번 {0}'], 1: ['다음 {0}'] },
    at: ['에', '분', '쯤'],
    oclock: ['시'],
    morning: ['아침', '새벽'],
    noon: ['정오'],
    evening: ['저녁', '밤'],
  },
  examples: [
    ['약 2시간 뒤', 'in 2 hours'],
    ['3일 전에', '3 days ago'],
    ['방금 전', 'now'],
    ['내일 오후 3시 30분', 'tomorrow at 15:30'],
  ],
}
