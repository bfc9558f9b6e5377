import type { Language } from '../language'

export default {
  ordinals: { day: '#.' },
  durations: {
    words: {
      units: {
        years: 'vit(e|i|esh)',
        months: 'muajsh',
        weeks: 'javësh',
        days: 'ditësh',
        hours: 'orësh, ore',
        minutes: 'minutash',
        seconds: 'sekondash',
        '100 years': 'sheku(ll|j)',
      },
      fraction: { 0.5: 'gjysmë, gjysëm', 0.25: 'çerek' },
      plus: { 0.5: 'e gjysmë, e gjysëm', 0.25: 'e një çerek' },
    },
    examples: {
      'gjysmë ore': '30min',
      'një orë e gjysmë': '90min',
      'njëzet e pesë ditë': '25d',
    },
  },
  moments: {
    words: {
      past: ['para {0}'],
      future: ['në {0}', '{0} më vonë'],
      about: ['rreth {0}', 'afërsisht {0}'],
      on: ['(të|më) {0}'],
      at: ['në orën', 'ora'],
      minutes: { '-15': ['{0} pa një çerek'], 15: ['{0} e një çerek'], 30: ['{0} e gjysmë'] },
      morning: ['të mëngjesit'],
      noon: ['mesditë'],
      evening: ['të mbrëmjes'],
      midnight: ['mesnatë'],
    },
    examples: {
      'rreth 2 orë më parë': '2 hours ago',
      'në 5 minuta': 'in 5 minutes',
      'ora 8 e gjysmë të mbrëmjes': '20:30',
    },
  },
} satisfies Language
