import type { EverydayMoments } from '../moments'

/** Everyday Cantonese for moments. Model-written. */
export const yue: EverydayMoments = {
  hasBothScripts: true,
  words: {
    past: ['{0}之前', '{0}以前'],
    future: ['{0}之後', '{0}之后', '{0}以後', '{0}以后'],
    about: ['大約{0}', '大约{0}', '大概{0}', '約{0}', '约{0}', '{0}左右'],
    now: ['而家', '依家', '啱啱', '頭先', '头先', '現在', '现在'],
    days: {
      '-2': ['前日'],
      '-1': ['琴日', '尋日', '寻日', '噚日'],
      1: ['聽日', '听日'],
      2: ['後日', '后日'],
    },
    years: { '-1': ['舊年', '旧年', '上年'], 1: ['出年', '下年'] },
    nearby: { '-1': ['上個{0}', '上个{0}'], 0: ['今個{0}', '呢個{0}', '今个{0}'], 1: ['下個{0}', '下个{0}'] },
    at: ['分'],
    oclock: ['點', '点'],
    morning: ['朝早'],
    afternoon: ['下晝', '下昼'],
    evening: ['夜晚'],
  },
  examples: [
    ['大約2小時之前', '2 hours ago'],
    ['琴日', 'yesterday'],
  ],
}
