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
      beforeOrAfter: ['بعد از', 'پس از'],
      about: ['حدود {0}', 'حدوداً {0}', 'تقریباً {0}'],
      on: ['روز {0}'],
      now: ['الان', 'همین الان', 'حالا', 'همین حالا', 'هم اکنون'],
      days: { 0: ['امشب'] },
      years: { '-1': ['پارسال'] },
      nearby: { '-1': ['{0} پیش', '{0} قبل', '{0} گذشته'], 0: ['این {0}'], 1: ['{0} بعد', '{0} آینده'] },
      // The night of a weekday is the evening before it.
      vague: ['شب (جمعه|شنبه|یکشنبه|دوشنبه|سه‌شنبه|چهارشنبه|پنجشنبه)'],
      at: ['ساعت', 'در'],
      minutes: { '-15': ['(|یک )ربع به {0}'], 15: ['{0} و ربع'], 30: ['{0} و نیم'] },
      minutesPast: ['{0} و {1}'],
      minutesTo: ['{1} به {0}'],
      morning: ['صبح'],
      noon: ['ظهر'],
      afternoon: ['بعد از ظهر', 'عصر'],
      evening: ['شب', 'امشب'],
      midnight: ['نیمه‌شب'],
    },
    examples: {
      'حدود 2 ساعت قبل': '2 hours ago',
      'همین الان': 'now',
      '5 دقیقه دیگر': 'in 5 minutes',
      'ساعت ۸ و نیم شب': '20:30',
    },
  },
} satisfies Language
