import type { DurationsFile } from '../durations-file'

export default {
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
} satisfies DurationsFile
