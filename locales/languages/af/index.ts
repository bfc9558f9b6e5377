import type { Language } from '../language'

export default {
  ordinals: { day: [{ form: '#ste', ending: '^1|0[018]|^8|[2-9]\\d' }, { form: '#de' }] },
  hasDottedClocks: true,
  durations: {
    builtInWords: { units: { hours: 'ure' } },
    words: {
      units: {
        years: 'jare',
        hours: 'ure',
        '15 minutes': 'kwartier(|e)',
        '3 months': 'kwartaal, kwartale',
        '10 years': 'dekade(|s)',
        '100 years': 'eeu(|e)',
      },
      number: { 8: 'ag', 18: 'agtien' },
      link: 'en',
      article: "'n",
      fraction: { 0.5: 'half, halwe', 0.25: 'kwart', 0.75: 'driekwart', 1.5: 'anderhal(f|we)' },
      plus: { 0.5: "en 'n half" },
    },
    examples: {
      "'n halfuur": '30min',
      "twee en 'n half uur": '150min',
      'vyf-en-twintig minute': '25min',
    },
  },
  moments: {
    words: {
      past: ['{0} terug'],
      future: ['{0} later', '{0} van nou af'],
      about: ['ongeveer {0}', 'omtrent {0}'],
      on: ['op {0}'],
      now: ['so pas'],
      nearby: { '-1': ['(verlede|vorige) {0}'], 0: ['hierdie {0}'], 1: ['volgende {0}'] },
      at: ['om'],
      minutes: { '-30': ['half {0}'], '-15': ['kwart voor {0}'], 15: ['kwart oor {0}'] },
      minutesPast: ['{1} oor {0}'],
      minutesTo: ['{1} voor {0}'],
      morning: ['in die oggend'],
      afternoon: ['in die middag'],
      evening: ['in die aand'],
      midnight: ['middernag'],
    },
    examples: {
      'ongeveer 2 uur gelede': '2 hours ago',
      '3 dae later': 'in 3 days',
      'half nege in die aand': '20:30',
    },
  },
} satisfies Language
