import type { DurationsFile } from '../durations-file'

export default {
  words: {
    units: {
      weeks: 'sett',
      days: 'giornat(a|e), gg',
      hours: 'orett(a|e)',
      minutes: 'minutin(o|i)',
      '2 months': 'bimestr(e|i)',
      '3 months': 'trimestr(e|i)',
      '6 months': 'semestr(e|i)',
      '10 years': 'decenni(|o)',
      '100 years': 'secol(o|i)',
      '1000 years': 'millenni(|o)',
    },
    number: { 20: "vent'", 30: "trent'", 40: "quarant'", 50: "cinquant'", 100: "cent'" },
    article: "un'",
    fraction: { 0.5: "mezz(a|o|')", 0.25: 'quart(o|i)' },
    plus: { 0.5: 'e mezz(a|o)', 0.25: 'e un quarto', 0.75: 'e tre quarti' },
    of: "di, d'",
    refused: 'mezzogiorno, quarto (giorno|mese|anno|trimestre)',
  },
  examples: {
    "mezz'ora": '30min',
    mezzora: '30min',
    "un'ora e mezza": '90min',
    "un quarto d'ora": '15min',
    "tre quarti d'ora": '45min',
    'ventotto giorni': '28d',
    "vent'anni": '20y',
    'due ore e un quarto': '135min',
  },
  notDurations: ['quarto giorno', 'qualche giorno', "un paio d'ore", 'mezzogiorno'],
} satisfies DurationsFile
