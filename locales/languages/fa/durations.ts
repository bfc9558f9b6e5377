import type { DurationsFile } from '../durations-file'

export default {
  words: {
    units: {
      days: 'شبانه روز, شبانهروز',
      '15 minutes': 'ربع, ربع ساعت',
      '10 years': 'دهه',
      '100 years': 'قرن, سده',
    },
    alone: { '15 minutes': 'ربع ساعت' },
    number: { 1: 'یه', 6: 'شیش', 15: 'پونزده', 18: 'هیجده', 1000: 'هزار' },
    fraction: { 0.5: 'نیم, نصف' },
    plus: { 0.5: 'و نیم' },
    counter: 'تا',
  },
  examples: {
    'نیم ساعت': '30min',
    'یک ساعت و نیم': '90min',
    'یک و نیم سال': '18mo',
    'یک ربع': '15min',
    'سه ربع ساعت': '45min',
    'بیست و پنج دقیقه': '25min',
  },
  notDurations: ['چند روز', 'دو سه روز'],
} satisfies DurationsFile
