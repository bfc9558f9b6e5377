import type { Language } from '../language'

export default {
  ordinals: {
    day: [
      { form: '#r', ending: '^[13]' },
      { form: '#n', ending: '^2' },
      { form: '#t', ending: '^4' },
      { form: '#è' },
    ],
    // "Setmana" is feminine. Moment agrees.
    week: '#a',
  },
  wordBeforeTime: { before: /^0?1\D/, usual: 'les', changed: 'la' },
  dateWords: { fillers: ['de'] },
  durations: {
    builtInWords: {
      units: { milliseconds: 'milisegon, milisegons' },
      article: 'un, una',
      fraction: { 0.5: 'mig, mitja' },
      to: 'a',
    },
    words: {
      units: {
        days: 'jorn(|s)',
        hours: 'horeta, horetes',
        seconds: 'seg',
        milliseconds: 'milisegon(|s)',
        '15 minutes': 'quart(|s)',
        '15 days': 'quinzen(a|es)',
        '3 months': 'trimestre(|s)',
        '6 months': 'semestre(|s)',
        '10 years': 'dècad(a|es)',
        '100 years': 'segle(|s)',
      },
      number: { 8: 'huit', 17: 'dèsset', 18: 'díhuit', 19: 'dènou' },
      multiplier: { 100: 'cent' },
      fraction: { 0.5: 'mig, mitja', 0.25: 'quart(|s)' },
      plus: { 0.5: 'i mig, i mitja', 0.25: 'i quart, i un quart', 0.75: 'i tres quarts' },
      of: "de, d'",
      refused: 'migdia, quart (dia|mes|any|trimestre)',
    },
    examples: {
      'mitja hora': '30min',
      "un quart d'hora": '15min',
      'dues hores i mitja': '150min',
      'vint-i-cinc dies': '25d',
    },
    notDurations: ['quart dia', 'un quart de dues', 'migdia'],
  },
  moments: {
    words: {
      past: ['{0} enrere', '{0} abans'],
      future: ['d’aquí {0}', 'en {0}', 'dins de {0}', 'dintre de {0}', '{0} després', '{0} més tard'],
      about: ['aproximadament {0}', '{0} aproximadament', 'uns {0}', 'unes {0}', 'cap a {0}'],
      on: ['el {0}', 'la {0}'],
      now: ['ara mateix'],
      days: { '-2': ['abans d’ahir', 'despús-ahir'], 2: ['despús-demà'] },
      nearby: {
        '-1': ['{0} passat', '{0} passada'],
        1: ['{0} vinent', '{0} que ve', 'proper {0}', 'propera {0}', 'pròxim {0}', 'pròxima {0}'],
      },
      at: ['a les', 'a la', 'cap a les'],
      oclock: ['hores'],
      morning: ['del matí', 'de la matinada'],
      noon: ['al migdia'],
      afternoon: ['de la tarda'],
      evening: ['del vespre', 'de la nit'],
    },
    examples: { 'd’aquí 3 dies': 'in 3 days', 'fa unes 2 hores': '2 hours ago', 'ara mateix': 'now' },
  },
  corrections: [
    {
      section: 'relative',
      evidence: 'An opening quote stands for the apostrophe that every other phrase has.',
      changes: [{ tense: 'future', cldr: 'd‘aquí', ours: 'd’aquí' }],
    },
  ],
} satisfies Language
