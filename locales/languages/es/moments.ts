import type { EverydayMoments } from '../moments'

/** Everyday Spanish for moments. Model-written. */
export const es: EverydayMoments = {
  words: {
    past: ['{0} atrás', '{0} antes'],
    future: [
      'en {0}',
      '{0} después',
      '{0} más tarde',
      'después de {0}',
      'de aquí a {0}',
      '{0} a partir de ahora',
      '{0} desde ahora',
    ],
    about: [
      'aproximadamente {0}',
      '{0} aproximadamente',
      'alrededor de {0}',
      'cerca de {0}',
      'unos {0}',
      'unas {0}',
      'como {0}',
    ],
    on: ['el {0}', 'la {0}'],
    now: [
      'ahora mismo',
      'justo ahora',
      'ahorita',
      'en este momento',
      'recién',
      'ya',
      'hace un momento',
      'hace un instante',
    ],
    // "la mañana" is the morning of any day, and must not be taken for "mañana".
    days: {
      '-2': ['antier', 'antes de ayer'],
      '-1': ['anoche'],
      0: ['esta mañana', 'esta tarde', 'esta noche', 'la mañana'],
      1: ['la mañana'],
    },
    nearby: {
      '-1': ['{0} pasado', '{0} pasada', 'pasado {0}', 'pasada {0}'],
      1: ['próximo {0}', 'próxima {0}', '{0} próximo', '{0} próxima', '{0} que viene'],
    },
    at: ['a las', 'a la', 'sobre las', 'al'],
    oclock: ['horas', 'hs'],
    morning: ['de la mañana', 'por la mañana', 'de la madrugada', 'esta mañana'],
    noon: ['mediodía'],
    afternoon: ['de la tarde', 'por la tarde', 'esta tarde'],
    evening: ['de la tarde', 'de la noche', 'por la noche', 'esta noche', 'anoche'],
  },
  examples: [
    ['2 horas atrás', '2 hours ago'],
    ['en unos 5 minutos', 'in 5 minutes'],
    ['la semana que viene', 'next week'],
    ['mañana a las 9 de la noche', 'tomorrow at 21:00'],
    ['mañana al mediodía', 'tomorrow at 12:00'],
  ],
}
