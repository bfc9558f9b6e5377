import type { EverydayMoments } from '../moments'

/** Everyday Swedish for moments. Model-written. */
export const sv: EverydayMoments = {
  words: {
    past: ['{0} sedan', '{0} sen', 'för {0} sen', '{0} tidigare'],
    future: ['{0} senare', '{0} från nu', 'efter {0}'],
    about: ['ungefär {0}', 'cirka {0}', 'ca {0}', 'omkring {0}', 'runt {0}'],
    now: ['just nu', 'nyss', 'precis nu'],
    days: { 1: ['imorn'] },
    years: { '-1': ['förra året'] },
    nearby: { '-1': ['förra {0}'], 0: ['denna {0}'], 1: ['nästa {0}'] },
    at: ['klockan', 'kl.'],
    morning: ['på morgonen', 'på förmiddagen'],
    afternoon: ['på eftermiddagen'],
    evening: ['på kvällen', 'kväll'],
  },
  examples: [
    ['3 dagar sedan', '3 days ago'],
    ['om ungefär 2 timmar', 'in 2 hours'],
    ['förra året', 'last year'],
  ],
}
