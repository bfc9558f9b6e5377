import type { Language } from '../language'

export default {
  builtIn: { plural: 'exactlyOne' },
  ordinals: {
    day: '#º',
    // "Settimana" is feminine.
    week: '#ª',
  },
  hasDottedClocks: true,
  durations: {
    builtInWords: {
      refused: 'mezzogiorno',
      article: "un, una, un'",
      fraction: { 0.5: "mezza, mezzo, mezz'" },
      plus: { 0.5: 'e mezza, e mezzo' },
    },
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
  },
  moments: {
    words: {
      past: ['{0} prima', '{0} or sono', '{0} addietro'],
      future: ['fra {0}', 'in {0}', '{0} dopo', 'dopo {0}', '{0} più tardi', '{0} da adesso'],
      about: ['circa {0}', '{0} circa', 'all’incirca {0}'],
      on: ['il {0}', 'la {0}', 'lo {0}', 'l’{0}'],
      now: ['adesso', 'proprio ora', 'proprio adesso', 'in questo momento', 'subito'],
      days: {
        '-2': ['altro ieri', 'ieri l’altro', 'avantieri'],
        0: ['stamattina', 'stasera'],
        1: ['domattina'],
      },
      nearby: {
        '-1': ['{0} scorso', '{0} scorsa', 'scorso {0}', 'scorsa {0}', '{0} passato', '{0} passata'],
        1: ['{0} prossimo', '{0} prossima', 'prossimo {0}', 'prossima {0}'],
      },
      at: ['alle', 'all’', 'a', 'ore', 'verso le'],
      morning: ['mattina', 'di mattina', 'del mattino', 'stamattina', 'domattina'],
      noon: ['mezzogiorno'],
      afternoon: ['pomeriggio', 'del pomeriggio'],
      evening: ['sera', 'di sera', 'stasera'],
    },
    examples: {
      'fra circa 2 ore': 'in 2 hours',
      'la scorsa settimana': 'last week',
      'domani alle 15:30': 'tomorrow at 15:30',
      'domattina alle 8': 'tomorrow at 8:00',
    },
  },
} satisfies Language
