import type { Language } from '../language'

export default {
  ordinals: { day: '#م' },
  ownEra: { long: 'هجری شمسی', short: 'ه\u200d.ش.' },
  durations: {
    builtInWords: { units: { milliseconds: 'میلی ثانیه' }, article: 'یک', fraction: { 0.5: 'نیم' } },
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
  },
  moments: {
    words: {
      past: ['{0} قبل', '{0} پیش'],
      future: ['{0} بعد', '{0} دیگر', '{0} دیگه', 'پس از {0}', 'بعد از {0}', 'در {0}'],
      about: ['حدود {0}', 'حدوداً {0}', 'تقریباً {0}'],
      on: ['روز {0}'],
      now: ['الان', 'همین الان', 'حالا', 'همین حالا', 'هم اکنون'],
      years: { '-1': ['پارسال'] },
      nearby: { '-1': ['{0} پیش', '{0} قبل', '{0} گذشته'], 0: ['این {0}'], 1: ['{0} بعد', '{0} آینده'] },
      at: ['ساعت', 'در'],
      morning: ['صبح'],
      afternoon: ['بعد از ظهر', 'عصر'],
      evening: ['شب'],
    },
    examples: { 'حدود 2 ساعت قبل': '2 hours ago', 'همین الان': 'now', '5 دقیقه دیگر': 'in 5 minutes' },
  },
} satisfies Language
