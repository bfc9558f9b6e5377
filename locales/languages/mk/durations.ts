import type { DurationsFile } from '../durations-file'

export default {
  words: {
    units: {
      weeks: 'недел(а|и)',
      days: 'денови',
      hours: 'часови, саат(|а|и)',
      '10 years': 'децени(ја|и)',
      '100 years': 'век(|а|ови)',
    },
    alone: { hours: 'час, саат', days: 'ден' },
    number: { 30: 'триесет', 100: 'сто', 200: 'двесте', 300: 'триста', 1000: 'илјада' },
    multiplier: { 100: 'стотини', 1000: 'илјади' },
    fraction: { 0.5: 'половина, пола, пол' },
    plus: { 0.5: 'и пол, и половина' },
  },
  examples: {
    'половина час': '30min',
    'час и пол': '90min',
    'две недели': '2w',
  },
} satisfies DurationsFile
