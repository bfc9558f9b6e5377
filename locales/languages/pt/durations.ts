import type { DurationsFile } from '../durations-file'

export default {
  words: {
    units: {
      weeks: 'sem',
      hours: 'horinha(|s), hs',
      minutes: 'minutinho(|s)',
      seconds: 'seg(|s)',
      '15 days': 'quinzena(|s)',
      '2 months': 'bimestre(|s)',
      '3 months': 'trimestre(|s)',
      '6 months': 'semestre(|s)',
      '10 years': 'década(|s)',
      '100 years': 'século(|s)',
      '1000 years': 'milênio(|s)',
    },
    number: { 14: 'quatorze', 50: 'cincoenta' },
    fraction: { 0.5: 'mei(a|o)', 0.25: 'quarto(|s)', [1 / 3]: 'terço(|s)' },
    plus: { 0.5: 'e mei(a|o)', 0.25: 'e um quarto, e quarto', 0.75: 'e três quartos' },
    of: 'de, de um(|a)',
    refused: 'meio-dia, quarto (dia|mês|mes|ano|trimestre)',
  },
  examples: {
    'meia hora': '30min',
    'uma hora e meia': '90min',
    'um quarto de hora': '15min',
    'vinte e cinco minutos': '25min',
    'cento e vinte dias': '120d',
    'uma hora e vinte': '80min',
    'duas décadas': '20y',
  },
  notDurations: ['quarto dia', 'alguns dias', 'meio-dia', 'dois três dias'],
} satisfies DurationsFile
