import type { EverydayMoments } from '../moments'

/** Everyday Galician for moments. Model-written. */
export const gl: EverydayMoments = {
  words: {
    past: ['fai {0}', '{0} atrás'],
    future: ['dentro de {0}', '{0} despois'],
    about: ['arredor de {0}', 'aproximadamente {0}', 'uns {0}', 'unhas {0}'],
    now: ['agora mesmo'],
  },
  examples: [
    ['hai arredor de 2 horas', '2 hours ago'],
    ['dentro de 3 días', 'in 3 days'],
  ],
}
