import type { Language } from '../language'

export default {
  ordinals: { day: '#', other: [{ form: '#-ին', ending: '^1' }, { form: '#-րդ' }] },
  inflectsOnlyLastUnit: 'future',
  // CLDR has no word for "at". Moment has "ժամը", and date-fns has the ending.
  dayAtTime: '{1} ժամը {0}-ին',
  durations: {
    words: {
      units: {
        years: 'տարվա',
        months: 'ամսվա',
        weeks: 'շաբաթվա',
        days: 'օրվա',
        hours: 'ժամվա',
        '100 years': 'դար',
      },
      alone: { years: 'տարի', months: 'ամիս', days: 'օր', hours: 'ժամ', minutes: 'րոպե' },
      number: {
        1: 'մի',
        9: 'ինն',
        10: 'տաս(|ը)',
        70: 'յոթանասուն',
        80: 'ութանասուն',
        90: 'իննսուն',
        100: 'հարյուր',
        1000: 'հազար',
      },
      fraction: { 0.5: 'կես', 0.25: 'քառորդ' },
      plus: { 0.5: 'ու կես, և կես' },
    },
    examples: {
      'կես ժամ': '30min',
      'մեկուկես ժամ': '90min',
      'տասնհինգ րոպե': '15min',
    },
  },
  moments: {
    words: {
      future: ['{0} հետո', '{0} անց'],
      about: ['մոտ {0}', 'մոտավորապես {0}'],
      now: ['հենց հիմա', 'հենց նոր'],
      at: ['ժամը', 'ին'],
      minutes: { 30: ['{0} անց կես'] },
      morning: ['առավոտյան'],
      noon: ['կեսօր(|ին)'],
      afternoon: ['ցերեկը'],
      evening: ['երեկոյան'],
      night: ['գիշերը'],
      midnight: ['կեսգիշեր(|ին)'],
    },
    examples: {
      'մոտ 2 ժամ հետո': 'in 2 hours',
      'հենց նոր': 'now',
      'վաղը երեկոյան ժամը 8-ին': 'tomorrow at 20:00',
    },
  },
} satisfies Language
