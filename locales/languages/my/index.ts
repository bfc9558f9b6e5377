import type { Language } from '../language'

export default {
  dateWords: { months: { 8: ['သြဂုတ်'] } },
  durations: {
    words: {
      units: { days: 'နေ့' },
      alone: { '30 minutes': 'နာရီဝက်', '12 hours': 'နေ့ဝက်', '6 months': 'နှစ်ဝက်' },
      unfinished: 'ဆယ့်',
      plus: { 0.5: 'ခွဲ' },
    },
    examples: {
      နာရီဝက်: '30min',
      တစ်နာရီခွဲ: '90min',
      နှစ်နှစ်: '2y',
      ငါးမိနစ်: '5min',
    },
  },
  moments: {
    words: {
      past: ['လွန်ခဲ့သော {0} က', 'လွန်ခဲ့သော {0}', 'လွန်ခဲ့တဲ့ {0} က', 'လွန်ခဲ့တဲ့ {0}'],
      future: ['လာမည့် {0} မှာ', 'နောက် {0}'],
      about: ['{0}ခန့်'],
      now: ['အခု'],
    },
    examples: { 'လွန်ခဲ့သော 5 မိနစ် က': '5 minutes ago', အခု: 'now' },
  },
  corrections: [
    {
      section: 'units',
      evidence:
        'CLDR has Latin letters here, although the language uses the Burmese script. We use the full name.',
      changes: [{ width: ['short', 'narrow'], unit: 'second', cldr: /^\{0\} ?[a-z]+$/, ours: '{0} စက္ကန့်' }],
    },
  ],
} satisfies Language
