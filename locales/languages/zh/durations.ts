import type { DurationsFile } from '../durations-file'

// Both scripts are read in either locale.
export default {
  words: {
    units: {
      years: '周年, 週年',
      months: '月, 个月, 個月',
      weeks: '周, 週, 星期, 礼拜, 禮拜',
      days: '天, 日, 昼夜, 晝夜',
      hours: '小时, 小時, 钟头, 鐘頭',
      minutes: '分, 分钟, 分鐘',
      seconds: '秒, 秒钟, 秒鐘',
      milliseconds: '毫秒',
      microseconds: '微秒',
      nanoseconds: '纳秒, 奈秒, 納秒',
      '15 minutes': '刻, 刻钟, 刻鐘',
      '3 months': '季, 季度',
      '100 years': '世纪, 世紀',
    },
    number: { 2: '俩, 倆', 3: '仨', 20: '廿', 30: '卅' },
    multiplier: { 10000: '万, 萬' },
    dropsTens: true,
    fraction: { 0.5: '半', 0.25: '四分之一', 0.75: '四分之三' },
    plus: { 0.5: '半' },
    counter: '个, 個, 整',
    and: '又, 零, 和',
  },
  examples: {
    一个半小时: '90min',
    兩個半鐘頭: '150min',
    半个月: '0.5mo',
    一个半月: '45d',
    '30分鐘': '30min',
    三刻钟: '45min',
    二十五天: '25d',
    一年半: '18mo',
    一百零五天: '105d',
    一年零三个月: '15mo',
    两个星期: '2w',
    一小时零5分钟: '65min',
  },
  notDurations: ['几天', '两三天', '十几分钟', '二三十分钟', '一百五分钟', '三点半'],
} satisfies DurationsFile
