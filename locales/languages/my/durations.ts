import type { DurationsFile } from '../durations-file'

export default {
  words: {
    units: { days: 'နေ့' },
    alone: { '30 minutes': 'နာရီဝက်', '12 hours': 'နေ့ဝက်', '6 months': 'နှစ်ဝက်' },
    plus: { 0.5: 'ခွဲ' },
  },
  examples: {
    နာရီဝက်: '30min',
    တစ်နာရီခွဲ: '90min',
    နှစ်နှစ်: '2y',
    ငါးမိနစ်: '5min',
  },
} satisfies DurationsFile
