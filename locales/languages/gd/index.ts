import type { Language } from '../language'

export default {
  ordinals: { day: [{ form: '#d', ending: '^1' }, { form: '#na', ending: '2' }, { form: '#mh' }] },
  reusesEnglishLetters: true,
  durations: {
    builtInWords: { splitsCounts: true },
    words: {
      units: {
        days: 'là',
        hours: 'uair(|ean), uair(|ean) de thìde',
        '2 weeks': 'cola-deug',
        '15 minutes': 'cairteal na h-uarach',
      },
      alone: {
        years: 'bliadhna',
        months: 'mìos',
        weeks: 'seachdain',
        days: 'latha',
        hours: 'uair, uair a thìde',
        minutes: 'mionaid',
        '2 weeks': 'cola-deug',
        '15 minutes': 'cairteal na h-uarach',
      },
      number: {
        1: 'aon',
        2: 'dà',
        3: 'trì',
        4: 'ceithir',
        5: 'còig',
        6: 'sia',
        7: 'seachd',
        8: 'ochd',
        9: 'naoi',
        10: 'deich',
        20: 'fichead',
      },
      fraction: { 0.5: 'leth' },
      plus: { 0.5: 'gu leth', 10: 'deug, dheug', 20: 'air fhichead' },
    },
    examples: {
      'leth-uair': '30min',
      'uair gu leth': '90min',
      'trì latha deug': '13d',
    },
  },
} satisfies Language
