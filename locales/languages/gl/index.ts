import type { Language } from '../language'

export default {
  ordinals: {
    day: '#º',
    // "Semana" is feminine.
    week: '#ª',
  },
  // CLDR has no word for "at". Moment and date-fns have "ás".
  dayAtTime: '{1} ás {0}',
  wordBeforeTime: { before: /^0?1\D/, usual: 'ás', changed: 'á' },
  durations: {
    builtInWords: { to: 'a' },
    words: {
      units: {
        '15 days': 'quincena(|s)',
        '3 months': 'trimestre(|s)',
        '10 years': 'década(|s)',
        '100 years': 'século(|s)',
      },
      number: {
        1: 'un, unha',
        2: 'dous, dúas',
        3: 'tres',
        4: 'catro',
        5: 'cinco',
        6: 'seis',
        7: 'sete',
        8: 'oito',
        9: 'nove',
        10: 'dez',
        11: 'once',
        12: 'doce',
        13: 'trece',
        14: 'catorce',
        15: 'quince',
        16: 'dezaseis',
        17: 'dezasete',
        18: 'dezaoito',
        19: 'dezanove',
        20: 'vinte',
        30: 'trinta',
        40: 'corenta',
        50: 'cincuenta',
        60: 'sesenta',
        70: 'setenta',
        80: 'oitenta',
        90: 'noventa',
        100: 'cen, cento',
        1000: 'mil',
      },
      link: 'e',
      fraction: { 0.5: 'medi(a|o)', 0.25: 'cuarto(|s)' },
      plus: { 0.5: 'e medi(a|o)', 0.25: 'e cuarto' },
      of: 'de',
      refused: 'mediodía, cuarto (día|mes|ano|trimestre)',
    },
    examples: {
      'media hora': '30min',
      'dúas horas e media': '150min',
      'vinte e cinco días': '25d',
    },
  },
  moments: {
    words: {
      past: ['fai {0}', '{0} atrás'],
      future: ['dentro de {0}', '{0} despois'],
      about: ['arredor de {0}', 'aproximadamente {0}', 'uns {0}', 'unhas {0}'],
      now: ['agora mesmo'],
    },
    examples: { 'hai arredor de 2 horas': '2 hours ago', 'dentro de 3 días': 'in 3 days' },
  },
} satisfies Language
