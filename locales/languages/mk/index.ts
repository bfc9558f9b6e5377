import type { Language } from '../language'

export default {
  ordinals: {
    day: [
      { form: '#-ти', ending: '1\\d' },
      { form: '#-ви', ending: '1' },
      { form: '#-ри', ending: '2' },
      { form: '#-ми', ending: '[78]' },
      { form: '#-ти' },
    ],
    // "Недела" and "седмица" are feminine.
    week: [
      { form: '#-та', ending: '1\\d' },
      { form: '#-ва', ending: '1' },
      { form: '#-ра', ending: '2' },
      { form: '#-ма', ending: '[78]' },
      { form: '#-та' },
    ],
  },
  dayAtTime: '{1} во {0}',
  durations: {
    builtInWords: { units: { weeks: 'недела, недели' } },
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
  },
  clockUnits: ['часот', 'ч'],
  moments: {
    words: {
      future: ['после {0}', '{0} подоцна'],
      beforeOrAfter: ['пред', 'после'],
      about: ['околу {0}', 'приближно {0}'],
      on: ['(во|на) {0}'],
      now: ['штотуку', 'токму сега'],
      at: ['во'],
      minutes: { 30: ['{0} и пол'] },
      minutesPast: ['{0} и {1}'],
      morning: ['наутро'],
      noon: ['напладне'],
      afternoon: ['попладне'],
      evening: ['навечер'],
      midnight: ['полноќ'],
    },
    examples: { 'пред околу 2 часа': '2 hours ago', штотуку: 'now', 'во 8 и пол навечер': '20:30' },
  },
} satisfies Language
