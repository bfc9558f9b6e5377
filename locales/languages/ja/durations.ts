import type { DurationsFile } from '../durations-file'

export default {
  words: {
    units: {
      years: '年間, (か|ヶ|カ|ケ|箇)年',
      months: '(か|ヶ|ケ|カ|ヵ|箇)月(|間)',
      weeks: '週',
      days: '日間, 昼夜',
      minutes: '分間',
      seconds: '秒間',
      '3 months': '四半期',
      '100 years': '世紀',
    },
    alone: { months: 'ひと月, 一月', '2 months': 'ふた月', '0.5 months': '半月', '3 months': '四半期' },
    multiplier: { 10000: '万' },
    fraction: { 0.5: '半', 0.25: '四半' },
    plus: { 0.5: '半' },
    and: 'と',
  },
  examples: {
    半年: '6mo',
    半日: '12h',
    一時間半: '90min',
    二十五分: '25min',
    三ヶ月間: '3mo',
    二週間: '2w',
    四半世紀: '25y',
    一年と三か月: '15mo',
  },
  notDurations: ['数日', '二三日', '三時半'],
} satisfies DurationsFile
