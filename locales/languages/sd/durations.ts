import type { DurationsFile } from '../durations-file'

export default {
  words: {
    units: { years: 'سالن', hours: 'ڪلاڪن', minutes: 'منٽن' },
    number: {
      1: 'هڪ',
      2: 'ٻه',
      3: 'ٽي',
      4: 'چار',
      5: 'پنج',
      6: 'ڇهه',
      7: 'ست',
      8: 'اٺ',
      9: 'نو',
      10: 'ڏهه',
      12: 'ٻارهن',
      15: 'پندرهن',
      20: 'ويهه',
      30: 'ٽيهه',
      40: 'چاليهه',
      50: 'پنجاهه',
    },
    addsFrom: 100,
    fraction: { 0.5: 'اڌ', 1.5: 'ڏيڍ', 2.5: 'اڍائي' },
  },
  examples: {
    'هڪ سال': '1y',
    'اڌ ڪلاڪ': '30min',
  },
} satisfies DurationsFile
