import type { DurationsFile } from '../durations-file'

// Both scripts are read in either locale.
export default {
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
} satisfies DurationsFile
