import type { Language } from '../language'

export default {
  ordinals: {
    day: [
      { form: '#af', ending: '^1' },
      { form: '#il', ending: '^2' },
      { form: '#ydd', ending: '^[34]' },
      { form: '#ed', ending: '^[56]' },
      { form: '#fed', ending: '^([789]|1[0258]|[24568]0|100)' },
      { form: '#eg', ending: '^1\\d' },
      { form: '#ain' },
    ],
  },
  // CLDR’s conjunction is "a(c)".
  omitsConjunction: 'always',
  durations: {
    builtInWords: { splitsCounts: true },
    words: {
      units: {
        years: 'blwyddyn, blynyddoedd',
        months: 'misoedd',
        weeks: 'wythnosau',
        days: 'dydd, ddydd, niwrnod, diwrnodau',
        hours: 'oriau',
        minutes: 'munudau',
        seconds: 'eiliadau',
        '2 weeks': 'pythefnos, bythefnos',
        '10 years': 'degawd',
        '100 years': 'canrif, ganrif',
      },
      alone: {
        years: 'blwyddyn',
        months: 'mis',
        weeks: 'wythnos',
        days: 'diwrnod',
        hours: 'awr',
        minutes: 'munud',
        seconds: 'eiliad',
        '2 weeks': 'pythefnos',
        '2 days': 'deuddydd',
        '3 days': 'tridiau',
      },
      number: {
        10: 'deg, deng',
        12: 'deuddeg, deuddeng',
        15: 'pymtheg, pymtheng',
        18: 'deunaw',
        20: 'ugain',
        40: 'deugain',
        50: 'hanner can(|t)',
        100: 'can(|t)',
      },
      fraction: { 0.5: 'hanner', 0.25: 'chwarter' },
      plus: { 0.5: 'a hanner', 0.25: 'a chwarter', 10: 'ar ddeg', 20: 'ar hugain' },
    },
    examples: {
      'hanner awr': '30min',
      'awr a hanner': '90min',
      'tri chwarter awr': '45min',
      'pum munud ar hugain': '25min',
      pythefnos: '2w',
    },
  },
  moments: {
    words: {
      future: ['mewn {0}'],
      about: ['tua {0}'],
      now: ['rŵan'],
    },
    examples: { 'mewn 5 munud': 'in 5 minutes', 'tua 2 awr yn ôl': '2 hours ago' },
  },
  corrections: [
    {
      section: 'relative',
      evidence: 'The full stop belongs after the abbreviation, as in CLDR’s narrow phrase.',
      changes: [{ tense: 'past', cldr: 'ws yn ôl.', ours: 'ws. yn ôl' }],
    },
  ],
} satisfies Language
