import type { DurationsFile } from '../durations-file'

export default {
  words: {
    units: {
      years: 'év(et|ig|vel|en|re)',
      months: 'hónap(ot|ig|pal|on|ra), hó',
      weeks: 'hetet, hét(ig|tel|en|re)',
      days: 'nap(ot|ig|pal|on|ra)',
      hours: 'ór(át|áig|ával|án|ára)',
      minutes: 'perc(et|ig|cel|en|re)',
      seconds: 'másodperc(et|ig|cel|en|re), mp',
      '3 months': 'negyedév(|et|ig)',
      '10 years': 'évtized(|et|ig|del)',
      '100 years': 'évszázad(|ot|ig|dal)',
    },
    alone: { '3 months': 'negyedév' },
    number: { 2: 'két' },
    fraction: { 0.5: 'fél', 0.25: 'negyed', 0.75: 'háromnegyed', 1.5: 'másfél' },
    plus: { 0.5: 'és fél', 0.25: 'és negyed' },
  },
  examples: {
    'fél óra': '30min',
    negyedóra: '15min',
    'háromnegyed óra': '45min',
    'másfél év': '18mo',
    'két és fél hét': '17.5d',
    'hét hét': '7w',
    'húsz hét': '20w',
    'huszonhét nap': '27d',
    'két hét három nap': '17d',
  },
  notDurations: ['néhány nap', 'két-három nap', 'fél három'],
} satisfies DurationsFile
