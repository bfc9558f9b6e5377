import type { Language } from '../language'

export default {
  ordinals: { day: '#日', other: '#' },
  sharesWords: true,
  // "和" joins nouns.
  omitsConjunction: 'always',
  // Both scripts are read in either locale.
  durations: {
    hasBothScripts: true,
    words: {
      units: {
        months: '月, 个月, 個月',
        weeks: '周, 週, 星期, 礼拜, 禮拜',
        days: '天, 日',
        hours: '小时, 小時, 钟, 鐘, 钟头, 鐘頭',
        minutes: '分, 分钟, 分鐘',
        seconds: '秒, 秒钟, 秒鐘',
        '5 minutes': '個字, 个字',
        '15 minutes': '個骨, 个骨, 刻鐘, 刻钟',
        '3 months': '季, 季度',
        '100 years': '世纪, 世紀',
      },
      number: { 30: '卅' },
      multiplier: { 10000: '万, 萬' },
      dropsTens: true,
      fraction: { 0.5: '半', 1.5: '個半, 个半' },
      plus: { 0.5: '半, 個半, 个半, 半鐘, 半钟' },
      counter: '个, 個, 粒',
      and: '又, 零, 同',
      refused: '(点|點)(一|二|三|四|五|六|七|八|九)分',
    },
    examples: {
      半個鐘: '30min',
      個半鐘: '90min',
      兩個半鐘: '150min',
      三個字: '15min',
      廿五日: '25d',
      两个礼拜: '2w',
    },
    notDurations: ['幾日', '兩三日'],
  },
  moments: {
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
      nearby: {
        '-1': ['上個{0}', '上个{0}'],
        0: ['今個{0}', '呢個{0}', '今个{0}'],
        1: ['下個{0}', '下个{0}'],
      },
      at: ['分'],
      oclock: ['點', '点'],
      morning: ['朝早'],
      afternoon: ['下晝', '下昼'],
      evening: ['夜晚'],
    },
    examples: { 大約2小時之前: '2 hours ago', 琴日: 'yesterday' },
  },
} satisfies Language
