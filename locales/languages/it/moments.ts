import type { EverydayMoments } from '../moments'

/** Everyday Italian for moments. Model-written. */
export const it: EverydayMoments = {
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
  examples: [
    ['fra circa 2 ore', 'in 2 hours'],
    ['la scorsa settimana', 'last week'],
    ['domani alle 15:30', 'tomorrow at 15:30'],
    ['domattina alle 8', 'tomorrow at 8:00'],
  ],
}
