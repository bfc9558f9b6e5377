import type { EverydayMoments } from '../moments'

/** Everyday Portuguese for moments. Model-written. */
export const pt: EverydayMoments = {
  words: {
    past: ['{0} atrás', 'faz {0}', '{0} antes'],
    future: [
      'em {0}',
      'dentro de {0}',
      'daqui a {0}',
      'daqui {0}',
      '{0} depois',
      'depois de {0}',
      '{0} mais tarde',
      '{0} a partir de agora',
    ],
    about: ['cerca de {0}', 'aproximadamente {0}', 'uns {0}', 'umas {0}', 'mais ou menos {0}'],
    on: ['no {0}', 'na {0}', 'o {0}', 'a {0}'],
    now: ['agora mesmo', 'neste momento', 'já'],
    days: { '-2': ['antes de ontem'] },
    nearby: {
      '-1': ['{0} passado', '{0} passada', 'último {0}', 'última {0}'],
      0: ['este {0}', 'esta {0}', 'neste {0}', 'nesta {0}', 'esse {0}', 'essa {0}'],
      1: ['próximo {0}', 'próxima {0}', '{0} que vem'],
    },
    weekdays: [[], ['segunda'], ['terça'], ['quarta'], ['quinta'], ['sexta'], []],
    at: ['às', 'à', 'ao', 'pelas'],
    oclock: ['horas', 'hora'],
    morning: ['da manhã', 'de manhã', 'da madrugada'],
    noon: ['meio-dia'],
    afternoon: ['da tarde', 'à tarde'],
    evening: ['da noite', 'à noite'],
  },
  examples: [
    ['2 horas atrás', '2 hours ago'],
    ['há 3 dias atrás', '3 days ago'],
    ['daqui a cerca de 5 minutos', 'in 5 minutes'],
    ['ano que vem', 'next year'],
  ],
}
